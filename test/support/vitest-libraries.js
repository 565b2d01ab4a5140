// What the shared tests import as "libraries" under Vitest.
import { Window } from 'happy-dom'

export { mock as mockObject } from 'vitest-mock-extended'
export const happyWindow = new Window()

export { default as fastify } from 'fastify'
export { default as playwright } from 'playwright-core'
