// Doubts about `empty`, `present` and `ok`, which other libraries and everyday speech use in other ways.
// A doubt is a second reading of a step that passed, under which it would fail. Strict mode refuses such a pass.
import { show } from '../../report/show.js'
import { isError, isObject } from '../../values/basics.js'
import { doubtBetween } from '../../values/doubt.js'
import { peek } from '../../values/reflection.js'
import type { DoubtFinder } from '../check.js'

/** `be.empty` on `null`, `false` or 0: an "empty" value, or an empty collection or string? */
export const emptyScalar: DoubtFinder = ({ subject, negated }) =>
  negated || typeof subject === 'string' || isObject(subject)
    ? undefined
    : doubtBetween(
        [`that ${show(subject)} counts as empty`, '`none` or `falsy`'],
        ['an empty collection or string', '`have.length(0)`'],
      )

/** `not.be.present` on 0 or `false`: the value is falsy, or there is no value? */
export const absentScalar: DoubtFinder = ({ subject, negated }) =>
  negated && (subject === false || subject === 0 || subject === 0n)
    ? doubtBetween([`that ${show(subject)} counts as absent`, '`falsy`'], ['that there is no value', '`none`'])
    : undefined

/** `be.ok` on `{ ok: false }`: the object is truthy, or its `ok` is true? */
export const saysNotOk: DoubtFinder = ({ subject, negated }) => {
  const ok = !negated && isObject(subject) ? peek(subject, 'ok') : undefined
  // In Playwright's responses `ok` and `status` are methods, while in those of `fetch` they are fields.
  // A method that takes an argument, such as a controller's `ok(body)`, does something, and must not be called.
  const isNotOk =
    typeof ok === 'function' && ok.length === 0 && typeof peek(subject as object, 'status') === 'function'
      ? ok.call(subject) === false
      : ok === false
  return isNotOk
    ? doubtBetween(['that there is an object', '`exist`'], ['that its `ok` is true', '`have.property("ok", true)`'])
    : undefined
}

/** `be.ok` on an XMLHttpRequest, or on the `{ status, data }` that stubs axios: the object is truthy, or the request succeeded? */
export const failedRequest: DoubtFinder = ({ subject, negated }) => {
  const isRequest = !negated && isObject(subject) && ('getAllResponseHeaders' in subject || 'data' in subject)
  const status = isRequest ? peek(subject, 'status') : undefined
  return typeof status === 'number' && status >= 400 && status < 600 && !isError(subject)
    ? doubtBetween(
        ['that there is an object', '`exist`'],
        [
          `that the request succeeded, though its status is ${status}`,
          '`have.property("status").that.is.within(200, 299)`',
        ],
      )
    : undefined
}
