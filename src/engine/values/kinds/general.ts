// The fallback kinds, for objects of no known class. The choice depends on the protocols that an object implements,
// such as iteration or a map's methods.
import { type Fields, isIterable } from '../basics.js'
import { tagOf } from '../classes.js'
import type { Kind } from '../kind.js'
import { claimsEveryProperty, hasMethods, isProxyMock } from '../reflection.js'
import { isReactElement, MOCK_OBJECT, REACT_ELEMENT } from './marked.js'

type GeneralKinds = Record<'record' | 'list' | 'map' | 'unreadable', Kind>

function general(ignoresClass: boolean): GeneralKinds {
  const withShape = (shape: keyof GeneralKinds): Kind => ({ shape, hasFields: true, ignoresClass })
  return {
    record: withShape('record'),
    list: withShape('list'),
    map: withShape('map'),
    unreadable: withShape('unreadable'),
  }
}

export const PLAIN_KINDS = general(true)
export const INSTANCE_KINDS = general(false)
export const PLAIN = PLAIN_KINDS.record

const ARGUMENTS: Kind = { shape: 'list', content: (args: Iterable<unknown>) => [...args], name: () => 'Arguments' }

export function hasMapMethods(value: object): boolean {
  return hasMethods(value, 'has', 'get', 'keys')
}

/** A quick test that spares ordinary records the slower checks in `generalKind`. */
function mayHaveProtocol(value: object): boolean {
  try {
    return Symbol.iterator in value || 'has' in value || '$$typeof' in value || Symbol.asyncIterator in value
  } catch {
    return false
  }
}

export function generalKind(value: Fields, kinds: GeneralKinds): Kind {
  if (isProxyMock(value)) return MOCK_OBJECT
  if (!mayHaveProtocol(value) || claimsEveryProperty(value)) return kinds.record
  if (hasMapMethods(value)) return kinds.map
  if (hasMethods(value, Symbol.iterator) && isIterable(value))
    return tagOf(value) === 'Arguments' ? ARGUMENTS : kinds.list
  if ('$$typeof' in value && isReactElement(value)) return REACT_ELEMENT
  // An async iterable, such as a stream, may have no keys. Treating it as an empty record would let wrong tests pass.
  return Symbol.asyncIterator in value ? kinds.unreadable : kinds.record
}

/** The kind that a plain object with the same protocols would have. A kind that is not a fallback stays as it is. */
export const classlessKind = (kind: Kind): Kind =>
  kind === INSTANCE_KINDS[kind.shape as keyof GeneralKinds] ? PLAIN_KINDS[kind.shape as keyof GeneralKinds] : kind
