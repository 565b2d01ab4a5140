import type { Fields } from '../../basics.js'
import { classNameOf } from '../../classes.js'
import { type ClassKind, itself } from '../../kind.js'
import { peek } from '../../reflection.js'

const marked =
  (...marks: string[]) =>
  (value: Fields): boolean =>
    marks.every((mark) => peek(value, `@@__IMMUTABLE_${mark}__@@`) === true)

const IMMUTABLE = { content: itself, name: (value: object) => `Immutable.${classNameOf(value)}` }

/** The records and collections of Immutable.js. The first kind that fits wins, so the more specific ones come first. */
export const immutable: ClassKind[] = [
  {
    test: marked('RECORD'),
    shape: 'wrapper',
    content: (record: { toObject(): object }) => record.toObject(),
    name: () => 'Immutable.Record',
  },
  { ...IMMUTABLE, test: marked('KEYED', 'ORDERED'), shape: 'map', isOrdered: true },
  { ...IMMUTABLE, test: marked('KEYED'), shape: 'map' },
  { ...IMMUTABLE, test: marked('ITERABLE', 'ORDERED'), shape: 'list' },
  { ...IMMUTABLE, test: marked('ITERABLE'), shape: 'set' },
]
