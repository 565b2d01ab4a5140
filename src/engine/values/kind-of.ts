// Finds a value's kind: the description (kind.ts) of how such a value is compared, searched, copied and printed.
import { shared } from '../../base/shared-state.js'
import { type Fields, nativeKind } from './basics.js'
import { criteria } from './criteria.js'
import type { ClassKind, Kind } from './kind.js'
import { generalKind, INSTANCE_KINDS, PLAIN_KINDS } from './kinds/general.js'
import { ARRAY, FUNCTION, LANGUAGE_KINDS, PRIMITIVE, TEXT } from './kinds/language.js'
import * as libraries from './kinds/libraries/index.js'
import { PLATFORM_KINDS } from './kinds/platform.js'
import { claimsEveryProperty, getPrototypeOf } from './reflection.js'

/** The first kind that fits wins. A library's class may extend a built-in class, so the libraries come first. */
const CLASS_KINDS = [...Object.values(libraries).flat(), ...LANGUAGE_KINDS, ...PLATFORM_KINDS]
const MARKED_KINDS = CLASS_KINDS.filter(({ ownMark }) => ownMark !== undefined)
const OBJECT_PROTOTYPE = Object.prototype

/**
 * Caches, for each prototype, the kind of all its instances. If the class does not decide the kind, the entry is the
 * set of general kinds from which one is chosen for each instance, by that instance's members.
 */
const byPrototype = new WeakMap<object, Kind | typeof PLAIN_KINDS>()

/** The value types that `use` has added, latest first. `kindFor` returns a kind only for a value of that type. */
export const userTypes = shared('userTypes', () => ({ list: [] as { kindFor(value: object): Kind | undefined }[] }))

/**
 * The kind and content of each copy (see snapshot.ts) of a value that cannot be rebuilt. Such a copy has its original's
 * prototype but none of its internal state, so the copy's content is kept here.
 */
export const copiedContents = new WeakMap<object, { readonly kind: Kind; readonly content: unknown }>()

function passes({ test }: Pick<ClassKind, 'test'>, value: Fields): boolean {
  try {
    return test(value)
  } catch {
    return false
  }
}

/** The kind that a value has if no `valueType` claims it. */
export function guessKind(value: object): Kind {
  if (Array.isArray(value)) return ARRAY
  const prototype = getPrototypeOf(value)
  if (prototype === OBJECT_PROTOTYPE || prototype === null) return generalKind(value as Fields, PLAIN_KINDS)
  let known = byPrototype.get(prototype)
  if (!known) {
    // The tests get a blank object. With a real instance, the cached kind would depend on which instance came first.
    const blank = Object.create(prototype) as Fields
    known =
      nativeKind(blank) === 'plain' ? PLAIN_KINDS : (CLASS_KINDS.find((kind) => passes(kind, blank)) ?? INSTANCE_KINDS)
    byPrototype.set(prototype, known)
  }
  if ('shape' in known) return known
  for (const kind of known === INSTANCE_KINDS ? MARKED_KINDS : []) {
    if (Object.hasOwn(value, kind.ownMark!) && passes(kind, value as Fields)) return kind
  }
  return generalKind(value as Fields, known)
}

export function kindOf(value: unknown): Kind {
  if (typeof value !== 'object' || value === null) {
    return typeof value === 'string' ? TEXT : typeof value === 'function' ? FUNCTION : PRIMITIVE
  }
  // A mock that claims every property could pass the test of any value type.
  // A condition throws when a value type's `test` reads a property of it.
  if (userTypes.list.length === 0 || criteria.get(value) || claimsEveryProperty(value)) return guessKind(value)
  let kind = copiedContents.get(value)?.kind
  for (const type of userTypes.list) kind ??= type.kindFor(value)
  return kind ?? guessKind(value)
}

/** What the kind's `content` returns for the value, or the stored content if the value is in `copiedContents`. */
export function contentOf(value: object, kind: Kind): unknown {
  const copy = kind === ARRAY ? undefined : copiedContents.get(value)
  return copy ? copy.content : kind.content!(value as never)
}

/** Strips wrappers, such as a Vue ref or a value type, and returns the value inside. Other values stay as they are. */
export function unwrap(value: unknown): unknown {
  let inner = value
  for (let kind = kindOf(inner), depth = 0; kind.shape === 'wrapper' && depth < 100; kind = kindOf(inner), depth++) {
    inner = contentOf(inner as object, kind)
  }
  return inner
}
