// Puts into words how two values differ that a report does not take apart, such as two numbers, two texts, or a value and a matcher.
import { criterionOf, isAsymmetric, stringContainingText } from '../values/asymmetric.js'
import { type Fields, isDate, isError, isObject, isPlain, isPromise, isReference, ownKeys } from '../values/basics.js'
import { classNameOf, sameClass } from '../values/classes.js'
import { isTree } from '../values/containers.js'
import type { Equality } from '../values/equality.js'
import { stateReadersOfBoth } from '../values/hidden/find-readers.js'
import type { TreeNode } from '../values/kind.js'
import { contentOf, kindOf } from '../values/kind-of.js'
import { normaliseText } from '../values/rules.js'
import { holdsNode, isMarkup, treeDifference } from './markup.js'
import { looksAlike } from './nearest.js'
import { isRoundingError, ROUNDING_FIX, showOffset } from './number-hints.js'
import { describe, isWhole, show, showKind } from './show.js'
import {
  explainStrings,
  explainSurroundings,
  isHardToTellApart,
  isNearMiss,
  isPlainSwap,
  isSmallChange,
} from './string-hints.js'
import { explainSubstring } from './substring-hints.js'
import { hasLines, nest } from './text.js'

export const VALUE_WIDTH = 60
const WIDE_VALUE = 150
export const PATH_WIDTH = 160

const BODY_FIX =
  'Compare the fields that matter, with should.have.subset({ … }) in its place, or await its content and compare that.'

export function showPath(path: string): string {
  const short = path.length > PATH_WIDTH ? `${path.slice(0, 60)} … ${path.slice(-90)}` : path
  return short.replace(/^\.(?!get\()/, '') || 'it'
}

/** An object that stands against a primitive, or a text against an unlike one, may take more of the line if it is then whole. */
function widthBeside(value: unknown, other: unknown): number {
  const areTexts = typeof value === 'string' && typeof other === 'string'
  const mayBeWide = areTexts ? !isNearMiss(value, other) : isObject(value) && !isReference(other)
  return mayBeWide && isWhole(value, WIDE_VALUE) ? WIDE_VALUE : VALUE_WIDTH
}

/** The reason for two values that simply differ, with no hint to give. */
export function plainContrast(actual: unknown, expected: unknown, path: string): string {
  const place = showPath(path)
  if (isAsymmetric(expected))
    return `${place} is ${showSampled(actual, expected) ?? show(actual, VALUE_WIDTH)}, which is not ${show(expected, VALUE_WIDTH)}`
  const [got, wanted] = [show(actual, widthBeside(actual, expected)), show(expected, widthBeside(expected, actual))]
  // Two long texts inside a value go one below the other. A subject that is itself a text has a diff for that.
  const areOwnLines = Math.min(got.length, wanted.length) > VALUE_WIDTH + 2 && typeof actual === 'string' && path !== ''
  return areOwnLines ? `${place} is\n    ${got},\nnot ${wanted}` : `${place} is ${got}, not ${wanted}`
}

/** A Date is printed as its ISO text and a class as its name, so only the quotes would tell them from a string. */
function withKind(value: unknown): string {
  if (isDate(value)) return `the Date ${show(value)}`
  return typeof value === 'function' ? `the class ${show(value)}` : describe(value)
}

export class Leaves {
  /** Advice that one of the reasons has called for. */
  fix: string | undefined

  /** `explainContent` gives the reasons why the contents of two wrappers differ. */
  constructor(
    private readonly equality: Equality,
    private readonly explainContent: (actual: unknown, expected: unknown) => string[],
  ) {}

  explain(actual: unknown, expected: unknown, path: string): string {
    const place = showPath(path)
    const [got, wanted] = [show(actual, VALUE_WIDTH), show(expected, VALUE_WIDTH)]
    const contrast = plainContrast(actual, expected, path)
    const part = stringContainingText(expected)
    if (part !== undefined && typeof actual === 'string' && actual.length > VALUE_WIDTH)
      return [`${place} lacks ${show(part)}`, ...explainSubstring(actual, part)].join('\n')
    if (isAsymmetric(expected)) {
      const failure = criterionOf(expected)?.assess(actual, this.equality.context)
      // A long text and its pattern would both be cut, and perhaps before they differ.
      const isCut = path !== '' && typeof actual === 'string' && !isWhole(actual, VALUE_WIDTH)
      if (!failure) return isCut && !isWhole(expected, VALUE_WIDTH) ? `${place} does not match its pattern` : contrast
      const reasons = failure.reasons()
      // The runner's diff cannot show a value beside a condition, and the condition's reasons may not show it either.
      const isWorthShowing = typeof actual === 'string' || Array.isArray(actual) || !isWhole(actual, 20)
      const isUnshown = path !== '' && isWorthShowing && !reasons.join().includes(got)
      return nest(
        `${place} fails ${wanted.endsWith('…') ? 'its condition' : wanted}:`,
        isUnshown ? [...reasons, `it is ${show(actual, 300)}`] : reasons,
      )
    }
    if (this.equality.askTesters(actual, expected) === false) return `${contrast}, says a custom equality tester`
    if (typeof actual === 'string' && typeof expected === 'string') return this.explainText(actual, expected, path)
    if (isError(expected) && actual === expected.message)
      return `${place} is a string, not ${showKind(expected)} with that message`
    if (isError(actual) && actual.message === expected)
      return `${place} is ${showKind(actual)} with that message, not a string`
    if (isPromise(actual) && !isPromise(expected)) return `${contrast}: an await is probably missing`
    if (isRoundingError(actual, expected)) this.fix = ROUNDING_FIX
    if (hasTellingDistance(actual, expected)) return `${contrast} (${showOffset(actual, expected as never)})`
    if (actual === 0 && expected === 0) return `${contrast}: the sign of zero counts`
    if (looksAlike(actual, expected) && typeof actual !== typeof expected)
      return `${place} is ${withKind(actual)}, not ${withKind(expected)}`
    if (isTree(actual) && isTree(expected)) return explainTrees(actual, expected, path)
    // A copy that has lost its prototype has fields that the instance does not show, and they are not the fault.
    if (
      isPlain(actual) &&
      isObject(expected) &&
      !isPlain(expected) &&
      !Array.isArray(expected) &&
      !isWhole(actual, VALUE_WIDTH)
    )
      return `${place} is a plain object, not ${showKind(expected)}`
    const kind = kindOf(actual)
    // Two files of different names differ whatever they hold, so only two that print alike need the rule explained.
    if (got !== wanted) return contrast
    if (kind.summary && kind === kindOf(expected)) this.fix = BODY_FIX
    return `${place} is another ${got}: ${this.explainUnseen(actual, expected)}`
  }

  /** Explains why two values that print alike are unequal. */
  private explainUnseen(actual: unknown, expected: unknown): string {
    const kind = kindOf(actual)
    if (this.equality.rules.identityReason) return this.equality.rules.identityReason
    if (typeof actual === 'symbol') return 'two symbols of one description are still two'
    if (!isReference(actual) || !isReference(expected)) return 'these are compared by identity'
    if (kind.identityReason) return kind.identityReason
    if (kind !== kindOf(expected) || !sameClass(actual, expected)) {
      const [found, wanted] = [classNameOf(actual), classNameOf(expected)]
      return found === wanted ? 'its class is another one of that name' : `its class is ${found}, not ${wanted}`
    }
    if (kind.shape === 'wrapper') {
      const reasons = this.explainContent(contentOf(actual, kind), contentOf(expected, kind))
      return nest('in its content,', reasons)
    }
    const readers = stateReadersOfBoth(actual, expected)?.all ?? []
    const last = readers.at(-1)
    if (last?.role === 'equals' && !this.equality.agreeInReader(actual, expected, last, readers))
      return 'its `equals` method says that they differ'
    const [got, wanted] = [show(actual, 2000), show(expected, 2000)]
    return got === wanted ? 'they differ in what is not shown' : explainStrings(got, wanted).join('\n')
  }

  private explainText(actual: string, expected: string, path: string): string {
    const contrast = plainContrast(actual, expected, path)
    if (this.equality.rules.normalise) {
      const [a, e] = [actual, expected].map((text) => normaliseText(text, this.equality.rules))
      if (!isNearMiss(a!, e!)) return contrast
      return nest(`${contrast}; with what is ignored evened out,`, explainStrings(a!, e!))
    }
    if (!isNearMiss(actual, expected)) return contrast
    const hints = explainStrings(actual, expected)
    if (path === '') return hints.join('\n')
    // A long string would be cut, and perhaps before the difference.
    if (
      actual.length > VALUE_WIDTH &&
      !hasLines(actual) &&
      !isSmallChange(actual, expected) &&
      !isHardToTellApart(actual, expected)
    )
      return `in ${showPath(path)}, ${explainSurroundings(actual, expected, true)}`
    if (actual.length > VALUE_WIDTH || (hasLines(actual) && hints.length > 1))
      return `in ${showPath(path)}, ${hints.join('\n')}`
    // In ASCII texts that are short, or differ at an end or in a whole word, the reader can find the difference without a hint.
    const isEasy =
      actual.length + expected.length <= 32 ||
      actual[0] !== expected[0] ||
      actual.startsWith(expected) ||
      expected.startsWith(actual) ||
      isPlainSwap(actual, expected)
    const isSubtle = hints[0]!.includes('they differ only') && actual !== '' && expected !== ''
    const isObvious = isEasy && /^[ -~]*$/.test(actual + expected) && !isSubtle
    const isUncut = Math.max(actual.length, expected.length) <= VALUE_WIDTH
    return isObvious ? contrast : [contrast, ...hints.slice(0, isUncut ? 1 : undefined)].join('\n')
  }
}

/** A large object cut down to the fields that a matcher's sample names, as that of `not.objectContaining` does. */
function showSampled(actual: unknown, matcher: unknown): string | undefined {
  const { sample } = matcher as Fields
  if (!isPlain(sample) || !isObject(actual) || isWhole(actual, VALUE_WIDTH)) return undefined
  const fields = ownKeys(sample).flatMap((key) => (key in actual ? [[key, actual[key]]] : []))
  return fields.length > 0 ? `{ …, ${show(Object.fromEntries(fields)).slice(2)}` : undefined
}

/** Whether the reason for two values without parts shows all that differs between them. */
export function isToldWhole(actual: unknown, expected: unknown, path: string): boolean {
  if (criterionOf(expected) || (isAsymmetric(expected) && showSampled(actual, expected))) return path !== ''
  // A field or an argument is known by its place, but an item by its neighbours, which only the diff shows.
  if (path === '' || /(?<!^arguments)\[\d+\]$/.test(path)) return false
  if (isTree(actual) || isMarkup(actual) || hasLines(actual) || hasLines(expected)) return false
  if (typeof actual === 'string' && typeof expected === 'string' && isSmallChange(actual, expected)) return true
  return isWhole(actual, widthBeside(actual, expected)) && isWhole(expected, widthBeside(expected, actual))
}

/**
 * Whether the distance between two values is worth reporting. It is for two Dates, or for two fractions that nearly
 * agree, but not for 500 and 200.
 */
function hasTellingDistance(a: unknown, b: unknown): a is number | Date {
  if (isDate(a) && isDate(b)) return a < b || a > b
  if (typeof a !== 'number' || typeof b !== 'number' || a === b) return false
  return isRoundingError(a, b) || (!Number.isInteger(a - b) && Math.abs(a - b) < 0.01 * Math.abs(b))
}

function explainTrees(actualRoot: TreeNode, expectedRoot: TreeNode, outerPath: string): string {
  if (holdsNode(actualRoot, expectedRoot)) return `${showPath(outerPath)} is an element around the expected node`
  if (holdsNode(expectedRoot, actualRoot)) return `${showPath(outerPath)} is a node inside the expected element`
  const { path, what, actual, expected } = treeDifference(actualRoot, expectedRoot)
  if (actual === actualRoot) return plainContrast(actual, expected, outerPath)
  const place = `in ${outerPath && `${showPath(outerPath)}, at `}${showPath(path)}, ${what}`
  if (actual === undefined) return `${place} is missing (expected ${show(expected, VALUE_WIDTH)})`
  if (expected === undefined) return `${place} is extra: ${show(actual, VALUE_WIDTH)}`
  return `${place} is ${show(actual, VALUE_WIDTH)}, not ${show(expected, VALUE_WIDTH)}`
}
