// The kinds of objects that have no class of their own, and are recognised by a mark on each object.
import type { Fields } from '../basics.js'
import type { Kind } from '../kind.js'

/** Only type, key, ref and props are compared. In development, React adds fields that say where an element was made. */
export const REACT_ELEMENT: Kind = {
  shape: 'wrapper',
  content: ({ type, key, props, ...rest }: Fields) => ({ type, key, ref: rest.ref ?? null, props }),
  isImmutable: true,
  isMarkup: true,
  name: () => 'ReactElement',
}

export function isReactElement(value: Fields): boolean {
  const { $$typeof: mark } = value
  return typeof mark === 'symbol' && /^react\.(transitional\.)?element$/.test(mark.description ?? '')
}

/** A proxy that makes up a mock function for any member that is read from it. */
export const MOCK_OBJECT: Kind = {
  shape: 'record',
  identityReason: 'mocks are compared by identity',
  name: () => 'Mock',
}
