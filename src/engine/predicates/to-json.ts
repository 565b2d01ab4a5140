// Stores a predicate as JSON data, and refuses any predicate that could not be loaded with the same meaning.
import { phraseOf } from '../chain/condition.js'
import type { Phrase } from '../grammar/phrase.js'
import { describe, show } from '../report/show.js'
import { isAsymmetric } from '../values/asymmetric.js'
import { builtInName } from '../values/classes.js'
import { type Fields, isIndex, isObject, nativeKind, ownKeys } from '../values/basics.js'
import { isVastAndSparse } from '../values/sequence.js'
import { type Access, type MeetsNode, type Node, nodeOf, partsOf, type TestNode } from './node.js'
import { FORMAT, type Json, MAX_STORED_DEPTH, UNSTORABLE_OPERATOR, VERSION } from './stored-format.js'

/** A predicate as plain JSON data. */
export interface StoredPredicate {
  readonly format: string
  readonly version: number
  readonly predicate: unknown
}

function cannotStore(why: string): never {
  throw new TypeError(`The predicate cannot be stored: ${why}.`)
}

function refuseIdentity(expected: unknown): void {
  if (isObject(expected)) cannotStore(`it asks for the identity of ${show(expected)}, which a copy would not have`)
}

class PredicateWriter {
  private readonly named = new Map<string, unknown>()
  private depth = 0

  node(node: Node): Json {
    return this.nested((): Json => {
      switch (node.kind) {
        case 'test':
          return { kind: node.kind, ...this.test(node), ...this.selector(node) }
        case 'meets':
          return { kind: node.kind, requirement: this.value(node.requirement), ...this.selector(node) }
        case 'and':
        case 'or':
          return { kind: node.kind, parts: partsOf(node).map((part) => this.node(part)) }
        case 'not':
          return { kind: node.kind, part: this.node(node.part) }
        default:
          return { kind: node.kind, part: this.node(node.part), hook: this.name(node.hook, `the ${node.kind} hook`) }
      }
    })
  }

  private nested(write: () => Json): Json {
    if (++this.depth > MAX_STORED_DEPTH)
      cannotStore(`it holds a cycle, or is nested deeper than ${MAX_STORED_DEPTH} levels`)
    const json = write()
    this.depth--
    return json
  }

  private test({ recipe: { name, custom }, expected }: TestNode): Record<string, Json> {
    if (custom) return { custom: this.name(custom, 'the operator', name), expected: this.value(expected) }
    if (name.endsWith('SameAs')) refuseIdentity(expected)
    return { operator: name, expected: this.value(expected) }
  }

  private selector({ path, getter }: TestNode | MeetsNode): Record<string, Json> {
    const access = (step: Access): Json => ('at' in step ? { at: this.value(step.at) } : { ...step })
    return { path: path.map(access), getter: getter ? this.name(getter, 'the getter') : null }
  }

  private name(fn: object, role: string, name = (fn as Fields).name): string {
    if (typeof name !== 'string' || name === '') cannotStore(`${role} has no name. Give it one: const name = (…) => …`)
    if ((this.named.get(name) ?? fn) !== fn) cannotStore(`two different functions are named "${name}"`)
    this.named.set(name, fn)
    return name
  }

  private value(value: unknown): Json {
    return this.nested(() => {
      if (value === null || typeof value === 'string' || typeof value === 'boolean') return value
      if (value === undefined) return { type: 'undefined' }
      if (typeof value === 'bigint') return { type: 'bigint', value: String(value) }
      if (typeof value === 'number') {
        return Number.isFinite(value) && !Object.is(value, -0) ? value : { type: 'number', value: show(value) }
      }
      if (typeof value === 'symbol') cannotStore(`it holds ${show(value)}`)
      const [node, phrase] = [nodeOf(value), phraseOf(value)]
      if (node) return { type: 'predicate', value: this.node(node) }
      if (phrase) return { type: 'condition', value: this.words(phrase) }
      if (isAsymmetric(value)) cannotStore(`it holds the runner's matcher ${show(value)}. Use a condition in its place`)
      return typeof value === 'function'
        ? { type: 'function', value: this.name(value, 'a function in it') }
        : this.object(value as Fields)
    })
  }

  private words(phrase: Phrase): Json {
    return phrase.parts().map(({ word, args, step }) => {
      const name = step?.operator.words[0]
      if (name === UNSTORABLE_OPERATOR) cannotStore(`\`${name}\` would let the data call functions of its choice`)
      if (name === 'be') refuseIdentity(step!.args[0])
      if (!args) return word
      const call = { word, args: (step?.args ?? args).map((argument) => this.value(argument)) }
      return step?.message === undefined ? call : { ...call, message: step.message }
    })
  }

  private object(value: Fields): Json {
    const kind = nativeKind(value)
    const keys = ownKeys(value)
    const isBare = kind === 'plain' || builtInName(Object.getPrototypeOf(value) as object) !== null
    const fitsKind = (key: PropertyKey): boolean =>
      kind === 'plain' ? typeof key === 'string' : kind === 'array' && isIndex(key)
    const pairs = (entries: Iterable<[unknown, unknown]>): Json =>
      Array.from(entries, (pair) => pair.map((part) => this.value(part)))
    if (isBare && keys.every(fitsKind)) {
      if (kind === 'plain') return { type: 'object', value: pairs(Object.entries(value)) }
      if (kind === 'map') return { type: 'map', value: pairs(value as never) }
      if (kind === 'set') return { type: 'set', value: Array.from(value as never, (item) => this.value(item)) }
      if (kind === 'date') return { type: 'date', value: this.value(value.valueOf()) }
      if (kind === 'regexp') return { type: 'regexp', value: [value.source as string, value.flags as string] }
      if (Array.isArray(value) && !isVastAndSparse(value)) {
        return Array.from(value, (item, index) => (index in value ? this.value(item) : { type: 'hole' }))
      }
    }
    return cannotStore(
      `it holds ${describe(value)}, and only plain objects, arrays, Dates, RegExps, Maps and Sets are kept`,
    )
  }
}

export function toJSON(node: Node): StoredPredicate {
  return { format: FORMAT, version: VERSION, predicate: new PredicateWriter().node(node) }
}
