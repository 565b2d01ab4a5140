import { setUp } from '../shared/runner.js'
import type { Guard } from './guard.js'
import { JestGuard } from './jest-guard.js'
import { PlainGuard } from './plain-guard.js'
import { VitestGuard } from './vitest-guard.js'

/** The guard of the set-up entry, if one was loaded. */
export function currentGuard(): Guard | undefined {
  const { guard, runner, expect } = setUp
  if (guard || !runner) return guard as Guard | undefined
  if (runner === 'plain') return (setUp.guard = new PlainGuard())
  return (setUp.guard = runner === 'jest' ? new JestGuard(expect!) : VitestGuard.create())
}
