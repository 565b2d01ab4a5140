// Compares two objects that were meant to be one. Two objects from one factory differ in each of their functions, only because they
// are two, so a report leaves those differences out.
import { Equality } from '../values/equality.js'
import { show } from './show.js'

/** An equality for which two functions are equal if they are printed alike. */
export class FunctionsByName extends Equality {
  /** Whether it has taken two distinct functions for equal. */
  hasOverlooked = false

  override compare(a: unknown, b: unknown): boolean {
    if (a === b || typeof a !== 'function' || typeof b !== 'function' || show(a) !== show(b)) return super.compare(a, b)
    return (this.hasOverlooked = true)
  }
}
