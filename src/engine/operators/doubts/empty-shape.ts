import { show } from '../../report/show.js'
import { type Doubt, doubtBetween } from '../../values/doubt.js'

/** `subset({ profile: {} })` on a profile that has fields: any object, or an empty one? The partial match raises this doubt. */
export const emptyShape = (actual: unknown): Doubt =>
  doubtBetween(
    ['that `{}` stands for any object', '`should.be.an("object")` in its place'],
    [`that the object is empty: it is ${show(actual)}`, '`should.be.empty` in its place'],
  )
