// Explains a failure of the runner's `…CalledWith`, `…ReturnedWith` and `…ResolvedWith` matchers.
import type { FailedRun } from '../../runner-api/matcher-run.js'
import { nearestItem } from '../report/nearest.js'
import { count } from '../report/text.js'
import type { Comparison } from './comparison.js'
import { asHints, type Finding, hint, plain, under } from './finding.js'

/** What a mock records of how a call ended. */
interface Result {
  readonly type: string
  readonly value: unknown
}

/** The values to compare for each call: its arguments, or its result alone. A call that gave no result has none. */
function valuesOf(history: readonly unknown[], isOfArguments: boolean): (readonly unknown[] | undefined)[] {
  if (isOfArguments) return history as unknown[][]
  return (history as Result[]).map(({ type, value }) =>
    type === 'return' || type === 'fulfilled' ? [value] : undefined,
  )
}

export function explainMock(run: FailedRun, history: readonly unknown[], comparison: Comparison): Iterable<Finding> {
  const { name, args, negated } = run
  const { equality } = comparison
  const isOfArguments = name.includes('Called')
  const isNth = /nth/i.test(name)
  const given = isNth ? args.slice(1) : args
  const wanted = isOfArguments ? given : [given[0]]
  const calls = valuesOf(history, isOfArguments)
  const chosen = isNth ? (args[0] as number) - 1 : /last/i.test(name) ? calls.length - 1 : undefined

  function* differencesIn(call: readonly unknown[] | undefined): Iterable<Finding> {
    if (!call) return
    if (comparison.isReordered(call, wanted)) {
      yield hint('it had the same arguments in another order')
      return
    }
    if (call.length !== wanted.length) yield plain(`it had ${count(call.length, 'argument')}, not ${wanted.length}`)
    for (let at = 0; at < Math.min(call.length, wanted.length); at++)
      yield* comparison.differences(call[at], wanted[at], isOfArguments ? `arguments[${at}]` : 'result')
  }

  const isMatch = (call: readonly unknown[] | undefined): boolean =>
    call?.length === wanted.length && wanted.every((value, at) => equality.equals(call[at], value))
  // Jest prints the last match before the chosen call, so that is the one to name.
  const lastBefore = chosen === undefined ? -1 : calls.slice(0, chosen).findLastIndex(isMatch)
  const matching = lastBefore === -1 ? calls.findIndex(isMatch) : lastBefore
  const match = `call ${matching + 1} ${isOfArguments ? 'had these arguments' : 'gave this value'}`
  if (negated) return matching !== -1 && chosen === undefined && calls.length > 1 ? [plain(match)] : []
  if (chosen !== undefined) {
    if (matching === -1 || matching === chosen) return differencesIn(calls[chosen])
    return [...under(`in call ${chosen + 1},`, differencesIn(calls[chosen])), hint(match)]
  }
  // If a call does match, the matcher has failed for another cause, such as the number of calls.
  if (matching !== -1) return []
  if (calls.length === 1) return differencesIn(calls[0])

  const [candidates, sought] =
    wanted.length === 1 ? [calls.map((call) => (call?.length === 1 ? call[0] : call)), wanted[0]] : [calls, wanted]
  const nearest = nearestItem(candidates, sought, equality.quick)
  if (nearest !== undefined) return asHints(under(`call ${nearest + 1} is nearest:`, differencesIn(calls[nearest])))
  return under(`in the first of its ${calls.length} calls,`, differencesIn(calls[0]))
}
