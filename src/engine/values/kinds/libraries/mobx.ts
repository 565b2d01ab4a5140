import { tagOf } from '../../classes.js'
import { type ClassKind, itself } from '../../kind.js'
import { peek } from '../../reflection.js'

/** MobX's maps and sets keep their debug names and observers in fields, which must not be compared. */
export const mobx: ClassKind[] = [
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
]
