// The kinds of objects that have no class of their own, and are recognised one by one.
import type { Fields } from '../basics.js'
import type { Kind } from '../kind.js'

/** In development, an element also has fields that say who made it. */
export const REACT_ELEMENT: Kind = {
  shape: 'wrapper',
  content: ({ type, key, props, ...rest }: Fields) => ({ type, key, ref: rest.ref ?? null, props }),
  isFrozen: true,
  isMarkup: true,
  name: () => 'ReactElement',
}

export function isReactElement(value: Fields): boolean {
  const { $$typeof: mark } = value
  return typeof mark === 'symbol' && /^react\.(transitional\.)?element$/.test(mark.description ?? '')
}

/** A proxy that makes up whatever is read from it. */
export const MOCK_OBJECT: Kind = {
  shape: 'record',
  identityReason: 'mocks are compared by identity',
  name: () => 'Mock',
}
