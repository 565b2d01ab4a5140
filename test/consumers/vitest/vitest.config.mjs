import { defineConfig } from 'vitest/config'

const setupFiles = (process.env.SET_UP ?? 'expect-grappa/vitest').split(',').filter(Boolean)

export default defineConfig({ test: { setupFiles, expect: { requireAssertions: process.env.REQUIRE === 'yes' } } })
