import type { Fields } from '../../basics.js'
import type { ClassKind } from '../../kind.js'
import { hasMethods, peek } from '../../reflection.js'

/** A Vue ref is compared by its `value` alone. Its other fields hold subscribers, which must not be compared. */
export const vueRef: ClassKind = {
  test: (value) => peek(value, '__v_isRef') === true && 'value' in value && !hasMethods(value, 'asymmetricMatch'),
  ownMark: '__v_isRef',
  shape: 'wrapper',
  content: (ref: Fields) => ref.value,
  name: () => 'Ref',
}
