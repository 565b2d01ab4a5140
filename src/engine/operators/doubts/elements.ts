// Doubts about DOM elements, for which "attribute" and "value" have a meaning of their own.
// A doubt is a second reading of a step that passed, under which it would fail. Strict mode refuses such a pass.
import { show } from '../../report/show.js'
import { type Fields, ownKeys } from '../../values/basics.js'
import { isTree } from '../../values/containers.js'
import { doubtBetween } from '../../values/doubt.js'
import { hasMethods, peek } from '../../values/reflection.js'
import type { DoubtFinder, PassedStep } from '../check.js'
import { isEntries } from '../search.js'

interface Element {
  getAttribute(name: string): string | null
}

const isElement = (value: unknown): value is Element & Fields => isTree(value) && hasMethods(value, 'getAttribute')

/** Each attribute that the step asks for, as `[name]` or `[name, value]`. */
function attributesIn({ word, args }: PassedStep): unknown[][] {
  const [first] = args
  if (isEntries(first)) return ownKeys(first).map((name) => [name, first[name]])
  return word === 'attribute' ? [[...args]] : args.map((name) => [name])
}

/** `not.have.attribute('class')` on an element: the JavaScript property, or the HTML attribute? */
export const htmlAttribute: DoubtFinder = (step) => {
  const { word, subject, negated, context } = step
  if (!/attribute/i.test(word ?? '') || !isElement(subject)) return undefined
  const asked = attributesIn(step)
  // An HTML attribute is always a string, so `attribute('disabled', true)` can only mean the property.
  const isPlainlyProperty = ([name, ...value]: unknown[]): boolean =>
    typeof name !== 'string' || (!negated && value.some((one) => typeof one === 'boolean' || typeof one === 'number'))
  if (asked.some(isPlainlyProperty)) return undefined
  const isThere = ([name, ...value]: unknown[]): boolean => {
    const text = subject.getAttribute(name as string)
    const fits = (one: unknown): boolean => context.equals(text, typeof one === 'number' ? String(one) : one)
    return text !== null && value.every(fits)
  }
  const [name] = asked.find((attribute) => isThere(attribute) === negated) ?? []
  if (name === undefined) return undefined
  const text = subject.getAttribute(name as string)
  return doubtBetween(
    [`the JavaScript property ${show(name)}`, '`property(…)`'],
    [
      `the HTML attribute, which is ${text === null ? 'absent' : show(text)}`,
      `an assertion on \`element.getAttribute(${show(name)})\``,
    ],
  )
}

function fieldValueOf(subject: unknown): string | undefined {
  const value = isElement(subject) ? peek(subject, 'value') : undefined
  return typeof value === 'string' ? value : undefined
}

const inFieldValue = (value: string) =>
  doubtBetween(
    ['the text inside the element', 'an assertion on `element.textContent`'],
    [`the element's value, ${show(value)}`, '`have.property("value", …)`'],
  )

/** `not.have.value('a')` on an input whose value is "a": a search of the text inside the element, or of its `value`? */
export const fieldValue: DoubtFinder = ({ subject, args, negated, context }) => {
  const value = fieldValueOf(subject)
  const texts = args.filter((thing) => typeof thing === 'string' || typeof thing === 'number').map(String)
  if (value === undefined || texts.length === 0 || (!negated && args.length > 1)) return undefined
  return texts.some((text) => context.equals(value, text)) === negated ? inFieldValue(value) : undefined
}

/** `not.contain('a')` on an input whose value is "abc": the text inside the element, or its `value`? */
export const textInFieldValue: DoubtFinder = ({ subject, args, negated, holds }) => {
  const value = negated ? fieldValueOf(subject) : undefined
  const isThere = value !== undefined && args.some((thing) => typeof thing === 'string' && holds([thing], value))
  return isThere ? inFieldValue(value) : undefined
}

/** `be.empty` on an input that holds text: the nodes inside the element, or its `value`? */
export const emptyField: DoubtFinder = ({ subject, failsOn }) => {
  const value =
    isElement(subject) && /^(input|textarea)$/i.test(subject.nodeName as string) ? fieldValueOf(subject) : undefined
  if (value === undefined || !failsOn(value)) return undefined
  return doubtBetween(
    ['the nodes inside the element', 'an assertion on `element.childNodes`'],
    [`the element's value, ${show(value)}`, '`have.property("value").that…`'],
  )
}
