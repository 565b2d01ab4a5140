// Adds Reasons to the failures of Vitest's own matchers, in the two steps that `common/matcher-failure.ts` describes.
import { settings } from '../../base/settings.js'
import type { MatcherRun } from '../../runner-api/matcher-run.js'
import { EXPLAINED, explainOnPush, MatcherFailure, quietly, type Reported, weakly } from '../common/matcher-failure.js'
import { onAssign } from '../common/on-assign.js'
import type { VitestAdapter } from './adapter.js'
import type { Chai } from './function-values.js'
import type { Task } from './tasks.js'
import { watchVitestMatchers, WRAPPER_FRAME } from './watch-matchers.js'

/** Keeps each failure alive for as long as its error is. */
const failures = new WeakMap<object, MatcherFailure>()

/** Whether `copy` is the copy of `error` that Vitest records. Vitest sets `diff` on an error before it copies the error. */
function isCopyOf(error: Reported, copy: Reported): boolean {
  return copy.message === error.message && copy.diff === error.diff && copy.stack === error.stack
}

class VitestFailure extends MatcherFailure {
  constructor(run: MatcherRun, error: Reported) {
    super(run, error.message as string, (copy) => isCopyOf(error, copy))
  }

  override explain(copy: Reported): void {
    if (typeof copy.stack === 'string') copy.stack = copy.stack.replace(WRAPPER_FRAME, '')
    if (settings.explain && (copy as Error).name === 'AssertionError') super.explain(copy)
  }
}

const MAX_WAITING = 100
/** The failures in a task that has no list of errors yet. Vitest makes the list for the first error. */
const waiting = new WeakMap<object, WeakRef<MatcherFailure>[]>()

function explainIfRecorded({ result }: Task, failure: MatcherFailure): void {
  if (!result) return
  if (result.errors) return explainOnPush(result.errors, failure)
  const recent = waiting.get(result) ?? []
  if (recent.push(weakly(failure)) > MAX_WAITING) recent.shift()
  if (waiting.has(result)) return
  waiting.set(result, recent)
  onAssign(result, 'errors', (errors) => {
    for (const held of errors ? recent.splice(0) : []) if (held.deref()) explainOnPush(errors!, held.deref()!)
  })
}

export function explainVitestFailures(chai: Chai, adapter: VitestAdapter): void {
  watchVitestMatchers(chai, EXPLAINED, (run, outcome) => {
    if (!outcome) return
    quietly(() => {
      const error = outcome.error as Error
      const failure = new VitestFailure(run, error)
      failures.set(error, failure)
      if (outcome.isRecorded) failure.explain(error)
      else for (const task of adapter.runningTasks()) explainIfRecorded(task, failure)
    })
  })
}
