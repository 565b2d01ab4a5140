// Explains two unequal values that have no parts to compare one by one, in the words of our own reports. It also decides whether
// those words tell more than the two printed values do.
import { explainInequality } from '../report/differences.js'
import { plainContrast, showPath, VALUE_WIDTH } from '../report/leaves.js'
import { looksAlike } from '../report/nearest.js'
import { className, isUnnamed, show, showKind } from '../report/show.js'
import { isHardToTellApart } from '../report/string-hints.js'
import { explainSubstring } from '../report/substring-hints.js'
import { nest } from '../report/text.js'
import { criterionOf, isAsymmetric, stringContainingText } from '../values/asymmetric.js'
import { isDate, isError, isObject, isPromise, isReference } from '../values/basics.js'
import { kindOf } from '../values/kind-of.js'
import { type Finding, hint, plain } from './finding.js'
import type { RunnerEquality } from './runner-equality.js'

interface FailureContext {
  readonly equality: RunnerEquality
  /** All that the runner prints about the failure. */
  readonly printed: string
}

/** Whether a runner may compare other parts of the value than we do, so that our reasons could blame what it ignores. */
function mayBeComparedDifferently(value: unknown): boolean {
  const { shape, isMarkup } = kindOf(value)
  return isObject(value) && shape !== 'scalar' && shape !== 'bytes' && !isMarkup
}

function isHardToSee(actual: unknown, expected: unknown): boolean {
  if (typeof actual === 'string' && typeof expected === 'string') return isHardToTellApart(actual, expected)
  if (isDate(actual) && isDate(expected)) return Number.isNaN(Number(actual)) === Number.isNaN(Number(expected))
  if (isPromise(actual)) return !isPromise(expected)
  if (kindOf(actual).isMarkup) return false
  // 0 and -0 are not hard to tell apart, as the runners print the sign.
  return (looksAlike(actual, expected) && actual !== expected) || show(actual) === show(expected)
}

function explainMatcher(actual: unknown, matcher: object, path: string, { equality }: FailureContext): Finding {
  const part = stringContainingText(matcher)
  const hints = part !== undefined && typeof actual === 'string' ? explainSubstring(actual, part) : []
  if (hints.length > 0) return hint(nest(`${showPath(path)} lacks ${show(part, VALUE_WIDTH)}:`, hints))
  const [text = plainContrast(actual, matcher, path)] = explainInequality(actual, matcher, equality.quick, path).reasons
  return criterionOf(matcher) ? { ...hint(text), isOfCondition: true } : plain(text)
}

export function explainWhole(actual: unknown, expected: unknown, path: string, context: FailureContext): Finding[] {
  const { equality } = context
  if (isAsymmetric(expected)) return [explainMatcher(actual, expected, path, context)]
  // The runners differ in which fields of an error they compare, but all compare the message.
  if (isError(actual) && isError(expected) && actual.message !== expected.message)
    return explainWhole(actual.message, expected.message, `${path}.message`, context)
  if (
    !(mayBeComparedDifferently(actual) && mayBeComparedDifferently(expected)) &&
    !equality.quick.equals(actual, expected)
  ) {
    const { reasons } = explainInequality(actual, expected, equality.quick, path)
    const isHint = isHardToSee(actual, expected)
    return (kindOf(actual).isMarkup ? reasons : [reasons.join('\n')]).filter(Boolean).map((text) => ({ text, isHint }))
  }
  if (isPromise(actual) && !isPromise(expected))
    return [hint(`${showPath(path)} is a promise: an await is probably missing`)]
  if (isReference(actual) && equality.askTesters(actual, expected) === false)
    return [
      { text: `${showPath(path)} differs, says a custom equality tester`, isHint: show(actual) === show(expected) },
    ]
  if (path === '') return []
  const [got, wanted] = [show(actual, VALUE_WIDTH), show(expected, VALUE_WIDTH)]
  return [plain(got !== wanted ? plainContrast(actual, expected, path) : `${showPath(path)} differs`)]
}

/** Says that the classes differ, for two containers that fail `toStrictEqual` although their parts agree. */
export function explainClass(actual: object, expected: object, path: string, { printed }: FailureContext): Finding[] {
  if (actual.constructor === expected.constructor) return []
  const place = showPath(path)
  const [hasPrototype, shouldHaveOne] = [actual, expected].map((value) => Object.getPrototypeOf(value) !== null)
  if (!hasPrototype) return [hint(`${place} has no prototype, and the expected value has one`)]
  if (!shouldHaveOne) return [hint(`${place} has a prototype, and the expected value has none`)]
  const names = [className(actual), className(expected)]
  if (names[0] === names[1]) return [hint(`${place} is of another class that is also named ${names[0]!}`)]
  const kind = (value: object): string => (isUnnamed(value) ? 'a plain object' : showKind(value))
  const isPrinted = names.every((name) => name === 'Object' || printed.includes(name))
  return [{ text: `${place} is ${kind(actual)}, not ${kind(expected)}`, isHint: !isPrinted }]
}
