// Works out whether a class hides state, and which of its public members (state readers) may expose that state. Only
// the class's source is used, so the result holds for every instance.
import { nativeKind } from '../basics.js'
import { builtInName, sourceOf } from '../classes.js'
import { getPrototypeOf } from '../reflection.js'
import type { StateReader } from './state-reader.js'
import {
  analyseSource,
  hasCompiledFields,
  isNative,
  iteratesThis,
  namesIn,
  letsThisEscape,
  letsThisEscapeBeyondStores,
  privateFieldsIn,
  privateNamesIn,
  returnedRead,
  staticNamesIn,
  storesIn,
  usesStore,
} from './source-analysis.js'

/** The forms: the methods that convert a whole object to another value. */
export const FORMS: readonly (string | symbol)[] = ['toJSON', Symbol.toPrimitive, 'valueOf', 'toString']

/** These properties say when and where an event was dispatched. They are ignored when events are compared. */
const DISPATCH_PROPERTIES = ['timeStamp', 'target', 'currentTarget', 'srcElement', 'eventPhase', 'view']
const MAX_ANCESTORS = 20

interface ClassMember {
  readonly isGetter: boolean
  /** The member's source, then the source of each member that it overrides. */
  readonly sources: string[]
}

/**
 * The prototypes of a class and its ancestors, up to a built-in class such as Object or Map, whose contents are
 * compared by other code.
 */
function prototypeChainOf(prototype: object): object[] {
  const chain: object[] = []
  for (let link: object | null = prototype; link && chain.length < MAX_ANCESTORS; link = getPrototypeOf(link)) {
    const name = builtInName(link)
    if (name === 'Array' || (name !== null && nativeKind(Object.create(link)) !== 'instance')) break
    chain.push(link)
  }
  return chain
}

export class ClassSurvey {
  /** Every public getter and form, and `equals`, whether or not it reaches hidden state. */
  readonly publicReaders: readonly StateReader[]
  /** Whether the instances are certain to have hidden state. */
  readonly surelyHidesState: boolean
  /** Whether the class has anything private, even if only a method. */
  readonly hasPrivateParts: boolean
  /** Whether the constructor and a method both pass `this` to a function, as minified private fields do. */
  readonly mayHideState: boolean
  /** Whether any public reader uses computed member access (`this[key]`), whose key could be a symbol. */
  readonly computesNames: boolean
  /** The names that the public readers read from `this`, and that the prototype does not have. */
  readonly fieldNames: readonly string[]

  private readonly members = new Map<string | symbol, ClassMember>()
  /** The names of the WeakMaps in which the class keeps state for each instance. */
  private readonly stores: readonly string[]
  private readonly fields: readonly string[]
  private readonly statics: readonly string[]
  private readonly isError: boolean
  private isNative = false

  constructor(prototype: object) {
    this.isError = nativeKind(Object.create(prototype)) === 'error'
    const constructors = prototypeChainOf(prototype).map((link) => this.addMembers(link))
    const methods = [...this.members.values()].flatMap(({ sources }) => sources)
    const whole = [...constructors, ...methods].join('\n')
    // The source of a `class` includes its methods. Removing them leaves the constructor and the field initialisers.
    const setUp = methods.reduce((rest, method) => rest.replace(method, ''), constructors.join('\n'))
    this.fields = privateFieldsIn(constructors.join('\n'))
    this.statics = staticNamesIn(whole)
    this.stores = storesIn(setUp)
    this.surelyHidesState = this.isNative || this.fields.length > 0 || usesStore(setUp) || hasCompiledFields(whole)
    this.hasPrivateParts =
      this.surelyHidesState || usesStore(constructors.join('\n')) || privateNamesIn(whole).length > 0
    this.mayHideState = methods.some(letsThisEscape) && letsThisEscape(setUp)
    this.publicReaders = [
      ...[...this.members.keys()].filter((key) => this.isPublicGetter(key)).map((key) => this.readerAt(key, 'getter')),
      ...FORMS.filter((key) => this.isMethod(key)).map((key) => this.readerAt(key, 'form')),
      ...(this.isMethod('equals') ? [this.readerAt('equals', 'equals')] : []),
    ]
    this.fieldNames = [...new Set(this.publicReaders.flatMap(({ names }) => names))].filter(
      (name) => !(name in prototype),
    )
    this.computesNames = this.publicReaders.some((reader) => reader.computesNames)
  }

  /** Describes the hidden state that neither the given readers nor iteration expose, if there is any. */
  describeUnexposedState(readers: readonly StateReader[]): string | undefined {
    if (!this.surelyHidesState) return undefined
    if (this.members.has(Symbol.asyncIterator) && !this.members.has(Symbol.iterator))
      return 'what they would yield can only be read by awaiting it'
    const others = [Symbol.iterator, ...DISPATCH_PROPERTIES.filter((key) => this.isDispatch(key))]
    const shown = [
      ...readers,
      ...others.filter((key) => this.members.has(key)).map((key) => this.readerAt(key, 'getter')),
    ]
    if (shown.length === 0) return 'they hide state, and have no getter, `toJSON` or other form that shows it'
    // We cannot follow a call to a private method or to another function, so we assume that it exposes the rest.
    const source = shown.map((reader) => reader.source).join('\n')
    const named = privateNamesIn(source)
    if (named.some((name) => this.isPrivateMethod(name))) return undefined
    const words = new Set(source.match(/[\w$]+/g))
    const stores = letsThisEscapeBeyondStores(source) ? [] : this.stores
    const unseen = this.fields.find((name) => !named.includes(name)) ?? stores.find((name) => !words.has(name))
    return unseen && `no getter, \`toJSON\` or other form shows what they keep in \`${unseen}\``
  }

  /** Records the prototype's getters and methods, and returns the source of its constructor. */
  private addMembers(prototype: object): string {
    let constructor: string | undefined
    const added: string[] = []
    for (const key of Reflect.ownKeys(prototype)) {
      const member = Object.getOwnPropertyDescriptor(prototype, key)!
      // eslint-disable-next-line @typescript-eslint/unbound-method -- only its source is read
      const code: unknown = member.get ?? member.value
      if (typeof code !== 'function') continue
      if (key === 'constructor') {
        constructor = sourceOf(code)
        continue
      }
      if (!this.members.has(key)) this.members.set(key, { isGetter: member.get !== undefined, sources: [] })
      this.members.get(key)!.sources.push(sourceOf(code))
      added.push(sourceOf(code))
    }
    this.isNative ||= constructor === undefined ? added.length > 0 && added.every(isNative) : isNative(constructor)
    return constructor ?? ''
  }

  private isMethod(key: string | symbol): boolean {
    return this.members.get(key)?.isGetter === false
  }

  private isPrivateMethod(name: string): boolean {
    return !this.fields.includes(name) && !this.statics.includes(name)
  }

  private isDispatch(key: string): boolean {
    return DISPATCH_PROPERTIES.includes(key) && this.isMethod('preventDefault')
  }

  private isPublicGetter(key: string | symbol): boolean {
    if (key === 'stack' && this.isError) return false
    return typeof key === 'string' && this.members.get(key)!.isGetter && !key.startsWith('_') && !this.isDispatch(key)
  }

  /** The source of a member, and of every member that it uses, directly or indirectly. */
  private sourcesFrom(start: string | symbol): string[] {
    const keys = new Set([start])
    const found: string[] = []
    for (const key of keys) {
      for (const source of this.members.get(key)?.sources ?? []) {
        found.push(source)
        for (const name of namesIn(source)) keys.add(name)
        if (iteratesThis(source)) keys.add(Symbol.iterator)
        if (!/\bsuper\b/.test(source)) break
      }
    }
    return found
  }

  private readerAt(key: string | symbol, role: StateReader['role']): StateReader {
    const sources = this.sourcesFrom(key)
    const analysis = analyseSource(sources)
    const source = sources.join('\n')
    const isPrivate = privateNamesIn(source).some((name) => !this.statics.includes(name))
    const mayReachAll = analysis.computesNames || analysis.letsThisEscape || isPrivate || role === 'equals'
    const surelyReadsState = analysis.reachesStore || (this.surelyHidesState && mayReachAll)
    return { ...analysis, key, role, source, returns: returnedRead(sources[0]!), surelyReadsState, isOwn: false }
  }
}
