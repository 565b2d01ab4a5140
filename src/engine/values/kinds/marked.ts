// The kinds of objects that have no class of their own, and are recognised by a marker property on each object.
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

/** A mock from jest-mock-extended or vitest-mock-extended: a proxy that creates any member that is read from it. */
export const MOCK_OBJECT: Kind = {
  shape: 'record',
  identityReason: 'mocks are compared by identity',
  name: () => 'Mock',
}
