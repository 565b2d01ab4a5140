// Advice for a failure that comes from a known mix-up, such as an error in the place of its message. It is more exact than the
// line that says what an operator takes.
import { faultInArguments } from '../operators/judge.js'
import { isMisuse } from '../operators/check.js'
import { show } from '../report/show.js'
import type { StepFailure } from '../steps/position.js'
import { isAsymmetric } from '../values/asymmetric.js'
import { isError, isIterable, isObject, isPlain, isRegExp } from '../values/basics.js'
import { classNameOf } from '../values/classes.js'
import { keyedView } from '../values/containers.js'
import { hasMethods } from '../values/reflection.js'

type Adviser = (failure: StepFailure) => string | false

const takes = ({ operator }: StepFailure, kind: RegExp): boolean => kind.test(operator.takes ?? '')

const onStream: Adviser = ({ focus: { value }, operator, step, verdict }) =>
  isMisuse(verdict) &&
  isObject(value) &&
  hasMethods(value, Symbol.asyncIterator) &&
  !isIterable(value) &&
  !operator.subject &&
  !faultInArguments(operator, step.args) &&
  'If you mean its items, collect them first: `await Array.fromAsync(source)`, or before Node 22, `await Readable.from(source).toArray()`.'

const onRequest: Adviser = ({ focus: { value }, verdict }) =>
  isMisuse(verdict) &&
  isObject(value) &&
  classNameOf(value).endsWith('Request') &&
  hasMethods(value, 'clone', 'json') &&
  'A request is no response. Assert on a part of it: `request.headers.get(name)`, `request.url` or `await request.clone().json()`.'

const onError: Adviser = (failure) =>
  isError(failure.focus.value) &&
  takes(failure, /^a string\b/) &&
  (isMisuse(failure.verdict) || !failure.step.negated) &&
  failure.step.args.every((arg) => typeof arg === 'string' || isRegExp(arg)) &&
  'If you mean the error’s message, assert on its `.message`.'

const onDateText: Adviser = (failure) => {
  const isDateText = (value: unknown): boolean =>
    typeof value === 'string' && /^\d{4}-\d\d-\d\d(?:$|[T ]\d)/.test(value)
  const text = [failure.focus.value, ...failure.step.args].find(isDateText)
  return (
    isMisuse(failure.verdict) &&
    text !== undefined &&
    takes(failure, /\bDate\b/) &&
    `Make a Date of the text: \`new Date(${show(text)})\`.`
  )
}

function isJsonOfObject(text: string): boolean {
  try {
    return /^\s*[[{]/.test(text) && isObject(JSON.parse(text))
  } catch {
    return false
  }
}

const onJsonText: Adviser = ({ focus: { value }, step: { args } }) =>
  typeof value === 'string' &&
  args.some((arg) => (isPlain(arg) && !isAsymmetric(arg)) || Array.isArray(arg)) &&
  isJsonOfObject(value) &&
  'The subject is JSON that has not been parsed. Find out why, or parse it with `JSON.parse`.'

const onKeyWithValue: Adviser = ({ focus, step: { word, args, negated }, context }) => {
  if (word !== 'key' && word !== 'toHaveKey') return false
  const [key, value] = args
  return (
    args.length === 2 &&
    !negated &&
    keyedView(focus.value, context.scope)?.has(key) === true &&
    `Each argument of \`key\` is a key. For a key and its value, write \`key(${show(key, 40)}).that.equals(${show(value, 40)})\`.`
  )
}

const onKeysOfFunction: Adviser = (failure) =>
  isMisuse(failure.verdict) &&
  typeof failure.focus.value === 'function' &&
  takes(failure, /\bone or more keys\b/) &&
  'If you mean the function’s own fields, write `property` or `properties`.'

const ADVISERS = [onStream, onRequest, onError, onDateText, onJsonText, onKeyWithValue, onKeysOfFunction]

export function adviceOnMixUp(failure: StepFailure): string | undefined {
  // What strict mode refuses is no mix-up, and has advice of its own.
  if (isMisuse(failure.verdict) && failure.verdict.isFatal) return undefined
  return ADVISERS.map((adviser) => adviser(failure)).find((advice) => advice !== false)
}
