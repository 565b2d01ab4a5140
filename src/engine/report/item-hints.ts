// Hints for a report about an item or a key that was not found, such as which other one was probably meant.
import { isReference, ownKeys } from '../values/basics.js'
import type { Equality } from '../values/equality.js'
import type { Pairing } from '../values/pairing.js'
import { ANOTHER_SYMBOL, explainInequality } from './differences.js'
import { looksAlike, nearestItem } from './nearest.js'
import { describe, show, showList } from './show.js'
import { nearSpellings } from './spelling.js'
import { explainStrings, isNearMiss, normaliseAppearance } from './string-hints.js'
import { count, firstFew, nest, withArticle } from './text.js'

const MAX_NEAR_PAIRS = 3

type Label = (position: number) => string
const asItem: Label = (position) => `item ${position}`

/** Whether one text is the other with a further word, as in "header" and "header-panel". That may be another name, and no slip. */
function isOtherName(a: string, b: string): boolean {
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a]
  return longer.length <= 40 && longer.startsWith(shorter) && /^[-_.: ]\w{2,}$/.test(longer.slice(shorter.length))
}

function contrast(item: unknown, sought: unknown, equality: Equality): string[] {
  const { reasons } = explainInequality(item, sought, equality)
  if (typeof item !== 'string' || typeof sought !== 'string' || !isNearMiss(item, sought)) return reasons
  return isOtherName(item, sought) ? [show(item, 60)] : [`${show(item, 60)}; ${reasons[0]!}`]
}

/** Names the item that is nearest to `sought`, and says how it differs. The result is empty if no item is near. */
export function explainNearest(
  items: ArrayLike<unknown>,
  sought: unknown,
  equality: Equality,
  label: Label = asItem,
): string[] {
  const position = nearestItem(items, sought, equality)
  if (position === undefined) return []
  return [nest(`${label(position)} is nearest:`, contrast(items[position], sought, equality))]
}

/** Lists the missing and the extra items. If an extra item is near a missing one, it also says how the two differ. */
export function explainPairing(
  found: ArrayLike<unknown>,
  wanted: ArrayLike<unknown>,
  { missing, extra, complete }: Pairing,
  equality: Equality,
  { noun = 'item', extraAllowed = false } = {},
): string[] {
  const missingItems = missing.map((position) => wanted[position])
  const extraItems = extra.map((position) => found[position])
  const isNamesake = (item: unknown, at: number): boolean =>
    typeof item === 'symbol' && looksAlike(item, extraItems[at])
  if (missing.length > 0 && missing.length === extra.length && missingItems.every(isNamesake))
    return firstFew(missingItems, (item) => `in the place of ${show(item)} there is ${ANOTHER_SYMBOL}`, 'symbol')
  const reasons: string[] = []
  if (missing.length > 0) {
    const amount = `${complete ? '' : 'at least '}${count(missing.length, noun)}`
    reasons.push(`${amount} missing: ${showList(missingItems)}`)
  }
  if (extra.length > 0 && !extraAllowed) reasons.push(`${count(extra.length, noun)} extra: ${showList(extraItems)}`)

  const positions = extra.slice()
  for (const sought of missingItems.slice(0, MAX_NEAR_PAIRS)) {
    const near = nearestItem(extraItems, sought, equality)
    if (near === undefined) continue
    const [item] = extraItems.splice(near, 1)
    const [position] = positions.splice(near, 1)
    const name = noun === 'item' ? asItem(position!) : `an extra ${noun}`
    reasons.push(nest(`${name} is nearest to ${show(sought, 40)}:`, contrast(item, sought, equality)))
  }
  return reasons
}

/** A clause to append, such as `; there is a "userId"`, if the key exists with another spelling or type. */
export function hintAtKey(key: unknown, keys: readonly unknown[]): string {
  const similarAt = keys.findIndex((other) => looksAlike(other, key))
  if (similarAt !== -1) return `; there is ${typeof key === 'symbol' ? ANOTHER_SYMBOL : describe(keys[similarAt])}`
  if (typeof key !== 'string') return ''
  const near = nearSpellings(key, keys).slice(0, 3)
  if (near.length === 0) return ''
  const hint = `; there is ${near.map((name) => withArticle(show(name))).join(' and ')}`
  const isUnseen =
    normaliseAppearance(near[0]!) === normaliseAppearance(key) && near[0]!.toLowerCase() !== key.toLowerCase()
  return isUnseen ? `${hint}; in that, ${explainStrings(near[0]!, key).join('\n')}` : hint
}

/** The value's own and inherited property names, except those of `Object.prototype`. */
export function propertyNames(value: unknown): PropertyKey[] {
  const names: PropertyKey[] = []
  let link: unknown = Object(value)
  // Skip the own keys of a list. They are indices, which may be many, and are never what a misspelt name meant.
  if (Symbol.iterator in (link as object) && 'length' in (link as object)) link = Object.getPrototypeOf(link)
  else for (const key of ownKeys(link as object)) names.push(key)
  for (let depth = 0; isReference(link) && Object.getPrototypeOf(link) !== null && depth < 20; depth++) {
    for (const name of Object.getOwnPropertyNames(link)) names.push(name)
    link = Object.getPrototypeOf(link)
  }
  return names
}
