// The kinds of well-known libraries' values. Each is recognised by the marks that its library puts on it.
import type { Fields } from '../basics.js'
import { classNameOf, tagOf } from '../classes.js'
import type { ClassKind, Kind } from '../kind.js'
import { hasMethods, peek } from '../reflection.js'

const itself = (value: unknown): unknown => value

const immutable =
  (...marks: string[]) =>
  (value: Fields): boolean =>
    marks.every((mark) => peek(value, `@@__IMMUTABLE_${mark}__@@`) === true)

const IMMUTABLE = { content: itself, name: (value: object) => `Immutable.${classNameOf(value)}` }

export const LIBRARY_KINDS: ClassKind[] = [
  {
    test: immutable('RECORD'),
    shape: 'wrapper',
    content: (record: { toObject(): object }) => record.toObject(),
    name: () => 'Immutable.Record',
  },
  { ...IMMUTABLE, test: immutable('KEYED', 'ORDERED'), shape: 'map', isOrdered: true },
  { ...IMMUTABLE, test: immutable('KEYED'), shape: 'map' },
  { ...IMMUTABLE, test: immutable('ITERABLE', 'ORDERED'), shape: 'list' },
  { ...IMMUTABLE, test: immutable('ITERABLE'), shape: 'set' },
  // MobX's maps and sets, which keep their names and observers in fields.
  {
    test: (value) => peek(value, 'isMobXObservableMap') === true && tagOf(value) === 'Map',
    shape: 'map',
    content: itself,
    name: () => 'ObservableMap',
  },
  {
    test: (value) => peek(value, 'isMobXObservableSet') === true && tagOf(value) === 'Set',
    shape: 'set',
    content: itself,
    name: () => 'ObservableSet',
  },
  // Vue's refs, likewise.
  {
    test: (value) => peek(value, '__v_isRef') === true && 'value' in value && !hasMethods(value, 'asymmetricMatch'),
    shape: 'wrapper',
    content: (ref: Fields) => ref.value,
    name: () => 'Ref',
  },
]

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
