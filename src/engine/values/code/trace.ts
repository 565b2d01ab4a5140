// Works out what a getter or a method reads and writes, from its source and that of the members which it uses. Running
// the member would tell more, but could change the object.
import { sourceOf } from '../classes.js'
import type { ClassCode } from './class-code.js'
import { type Effects, Findings } from './effects.js'
import { isNative, parse } from './parse.js'
import { Tracer } from './tracer.js'

/** The keys that lead from `this` to a value. The key of a store begins with "#", and "*" stands for any key. */
export type Path = readonly string[]

export interface Trace extends Readonly<Findings> {
  readonly reads: readonly Path[]
  /** The value that the member always returns, itself or as a copy. */
  readonly returns: Path | undefined
  /** Why the member must not be run, if it might change hidden state. The text continues a sentence after its name. */
  readonly danger: string | undefined
  readonly isNative: boolean
}

export const USES_UP = 'would use up what it reads, or change it'

function dangerIn({ writes, unknownCall }: Effects): string | undefined {
  if (writes.some(({ canBeUndone }) => !canBeUndone)) return USES_UP
  if (unknownCall === undefined) return undefined
  return `calls ${unknownCall ? `\`${unknownCall}\`` : 'a function'}, which might change the object`
}

/** Traces a member of an object that has these classes, its own first. `level` is the position of the member's class. */
export function trace(member: object, classes: readonly ClassCode[], level: number): Trace {
  const source = sourceOf(member)
  const blank = { ...new Findings(), reads: [], returns: undefined, danger: undefined, isNative: isNative(source) }
  if (blank.isNative) return blank
  try {
    const { effects, returns } = new Tracer(classes).run(parse(source), level)
    return {
      ...blank,
      ...effects.found,
      returns,
      reads: [...new Set(effects.reads)].map(({ path }) => path),
      danger: dangerIn(effects),
    }
  } catch {
    // The member, or one that it uses, could not be parsed, or is nested too deeply to follow.
    return { ...blank, handsOutThis: true, danger: 'has code that we cannot read' }
  }
}

const traces = new Map<string, Trace>()

/** Traces a function without its class. Closures that share their source share their trace. */
export function traceAlone(member: object): Trace {
  const source = sourceOf(member)
  return traces.get(source) ?? traces.set(source, trace(member, [], 0)).get(source)!
}
