// Vitest never takes a function for an asymmetric matcher or for a promise. But predicates and unfinished conditions
// are functions, and so is an awaited chain that ends on an accessor. This file makes Vitest accept them, and leaves
// all other values alone.
import { isMethod } from '../../base/is-method.js'
import { awaitedChains } from '../../engine/chain/awaited-chains.js'
import type { Callable } from '../../engine/values/classes.js'
import { criteria, hasFunctionMatchers } from '../../engine/values/criteria.js'
import type { RunnerExpect } from '../../runner-api/expect.js'
import { engine } from '../../startup/core.js'
import { addCriterionTester } from '../common/criterion-tester.js'

export interface Chai {
  readonly Assertion: (new (subject: unknown) => object) & { readonly prototype: object }
  readonly util: { overwriteMethod(on: object, name: string, wrap: (original: Callable) => Callable): void }
}

export interface Vi {
  waitFor: (callback: () => unknown, ...rest: unknown[]) => unknown
}

export function addFunctionMatcherTester(expect: RunnerExpect): void {
  addCriterionTester(expect, (value) => typeof value === 'function')
}

const RESULT_MATCHERS = `
  toHaveReturnedWith toHaveLastReturnedWith toHaveNthReturnedWith toReturnWith lastReturnedWith nthReturnedWith
  toHaveResolvedWith toHaveLastResolvedWith toHaveNthResolvedWith`

/**
 * The matchers for a mock's results ask no equality tester, so they are given objects in the place of our function
 * matchers.
 */
export function wrapResultMatchers({ Assertion, util }: Chai): void {
  for (const name of RESULT_MATCHERS.trim().split(/\s+/)) {
    if (!isMethod(Assertion.prototype, name)) continue
    util.overwriteMethod(
      Assertion.prototype,
      name,
      (original) =>
        function resultMatcher(this: unknown, ...args) {
          const mayHoldOurs = hasFunctionMatchers() || args.some((argument) => criteria.has(argument))
          return original.apply(this, mayHoldOurs ? args.map(engine().withMatcherObjects) : args)
        },
    )
  }
}

/**
 * Makes `vi.waitFor` wait for a chain that is a function. `vi.waitFor(() => expect(load()).resolves.to.be.true)` would
 * otherwise stop after its first try.
 */
export function retryChainsIn(vi: Vi): void {
  const { waitFor } = vi
  vi.waitFor = (callback, ...rest) =>
    waitFor(
      () => {
        const result = callback()
        return typeof result === 'function' && awaitedChains.has(result) ? Promise.resolve(result) : result
      },
      ...rest,
    )
}
