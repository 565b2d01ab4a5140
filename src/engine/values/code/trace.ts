// Works out what a getter or a method reads and writes, from its source and that of the members which it uses. Running
// the member would tell more, but could change the object.
import type { AnyNode } from 'acorn'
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

export const mightChange = (name: string): string =>
  `calls ${name ? `\`${name}\`` : 'a function'}, which might change the object`

function dangerIn({ writes, dangerousCall }: Effects): string | undefined {
  if (writes.some(({ canBeUndone }) => !canBeUndone)) return USES_UP
  return dangerousCall === undefined ? undefined : mightChange(dangerousCall)
}

/** A decorator is taken to call the member. What it may keep for the object, in a field or a WeakMap, is taken back. */
const DECORATED = { callsUnknown: true, needsWatching: true }

const distinct = <T>(items: readonly T[]): T[] => [
  ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
]

/**
 * Traces a member of an object that has these classes, its own first. `level` is the position of the member's class. If a
 * decorator has replaced the member, `declared` is the code that the class has for it.
 */
export function trace(member: object, classes: readonly ClassCode[], level: number, declared?: AnyNode): Trace {
  const source = sourceOf(member)
  const blank = { ...new Findings(), reads: [], returns: undefined, danger: undefined, isNative: isNative(source) }
  if (blank.isNative) return blank
  try {
    const { effects, returns } = new Tracer(classes).run(declared ?? parse(source), level)
    return {
      ...blank,
      ...effects.found,
      ...(declared && DECORATED),
      returns,
      written: distinct([...effects.found.written, ...(declared ? [[]] : [])]),
      fieldCalls: distinct(effects.found.fieldCalls),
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
