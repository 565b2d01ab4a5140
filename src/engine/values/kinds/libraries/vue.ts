import type { Fields } from '../../basics.js'
import type { ClassKind } from '../../kind.js'
import { hasMethods, peek } from '../../reflection.js'

/** A ref keeps its subscribers in fields, which must not be compared. */
export const vueRef: ClassKind = {
  test: (value) => peek(value, '__v_isRef') === true && 'value' in value && !hasMethods(value, 'asymmetricMatch'),
  ownMark: '__v_isRef',
  shape: 'wrapper',
  content: (ref: Fields) => ref.value,
  name: () => 'Ref',
}
