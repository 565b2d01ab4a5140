// What a trace knows about one function: the places of its variables and of its results.
import type { AnyNode, Function as FunctionNode } from 'acorn'
import type { Write } from './caches.js'
import { Place } from './place.js'

export class Frame {
  /** A variable has the places of all that is ever assigned to it. Blocks have no scope of their own. */
  readonly variables = new Map<string, Set<Place>>()
  readonly results = new Set<Place>()
  /** How many `return` statements have been followed. */
  returns = 0
  /** The function's writes to hidden state. They are undefined until the current pass has reached the function. */
  writes: readonly Write[] | undefined
  /** The place of the function as a value. */
  readonly place: Place

  constructor(
    readonly code: AnyNode & FunctionNode,
    /** The position, among the object's classes, of the class that has this function. */
    readonly level: number,
    private readonly outer: Frame | undefined,
  ) {
    this.place = new Place('new', [], { code })
  }

  variable(name: string): Set<Place> | undefined {
    return this.variables.get(name) ?? this.outer?.variable(name)
  }

  declare(name: string): Set<Place> {
    return this.variables.get(name) ?? this.variables.set(name, new Set()).get(name)!
  }
}
