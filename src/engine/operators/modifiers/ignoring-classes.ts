import type { Subset } from '../../types/values.js'
import type { IsStrict, ModifierFlag } from '../../types/strict/mode.js'
import type { Chain } from '../../types/words.generated.js'
import type { Modifier } from '../modifier.js'

/** The subject's type with every member optional. For a function, that applies to its result, or to the value of its promise. */
type WithoutMethods<S> = [S] extends [(...args: infer A) => infer R]
  ? (...args: A) => R extends PromiseLike<infer V> ? Promise<Subset<V>> : Subset<R>
  : Subset<S>

/** A plain object lacks an instance's methods, so the next word also accepts a subset of the subject's type. */
export type IgnoringClassesResult<S, B, F> = Chain<S, B, F | ModifierFlag<'partial'>> &
  // eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- it is `unknown` only under strict types
  (IsStrict extends true ? unknown : Chain<WithoutMethods<S>, B, F>)

/**
 * Lets an instance equal a plain object, or an instance of another class, at every depth. It does not let a Map, a Date
 * or an array equal a plain object, and private fields are still compared. Together with `ignoringUndefined`, it
 * compares visible fields as `toEqual` does.
 * @example
 * class User { id = 1 }
 * expect([new User()]).to.ignoringClasses.equal([{ id: 1 }])
 */
export const ignoringClasses: Modifier = {
  word: 'ignoringClasses',
  says: () => 'ignoring classes',
  rules: () => ({ anyClass: true }),
}
