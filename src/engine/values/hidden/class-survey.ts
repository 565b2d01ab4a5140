// What a class hides, and which of its members may show that. This goes by its source alone: no instance has a say.
import { nativeKind } from '../basics.js'
import { builtInName, sourceOf } from '../classes.js'
import { getPrototypeOf } from '../reflection.js'
import type { Face } from './state-reader.js'
import {
  conductOf,
  hasCompiledFields,
  isNative,
  iteratesThis,
  namesIn,
  passesThis,
  passesThisOn,
  privateFieldsIn,
  privateNamesIn,
  returnedRead,
  staticNamesIn,
  storesIn,
  usesStore,
} from './source-analysis.js'

export const FORMS: readonly (string | symbol)[] = ['toJSON', Symbol.toPrimitive, 'valueOf', 'toString']

/** These say when and where an event was dispatched, not which event it is. */
const DISPATCH = ['timeStamp', 'target', 'currentTarget', 'srcElement', 'eventPhase', 'view']
const MAX_ANCESTORS = 20

interface Member {
  readonly isGetter: boolean
  /** Its own source, then that of each member that it overrides. */
  readonly sources: string[]
}

/** The prototypes of a class and of its ancestors, down to one whose insides we read by other means. */
function lineOf(prototype: object): object[] {
  const line: object[] = []
  for (let link: object | null = prototype; link && line.length < MAX_ANCESTORS; link = getPrototypeOf(link)) {
    const name = builtInName(link)
    if (name === 'Array' || (name !== null && nativeKind(Object.create(link)) !== 'instance')) break
    line.push(link)
  }
  return line
}

export class ClassSurvey {
  /** Every public getter and form, and `equals`, whether or not it reaches hidden state. */
  readonly publicFaces: readonly Face[]
  /** Whether its instances surely have state that is out of sight. */
  readonly hides: boolean
  /** Whether it has anything private, if only a method. */
  readonly hasPrivateParts: boolean
  /** Whether its constructor and a method both hand `this` to a function, as minified private fields do. */
  readonly mayHide: boolean
  /** Whether any public face may read a member under a symbol. */
  readonly computesNames: boolean
  /** The names that its public faces read, and that are no members of the class. */
  readonly fieldNames: readonly string[]

  private readonly members = new Map<string | symbol, Member>()
  private readonly stores: readonly string[]
  private readonly fields: readonly string[]
  private readonly statics: readonly string[]
  private readonly isError: boolean
  private isNative = false

  constructor(prototype: object) {
    this.isError = nativeKind(Object.create(prototype)) === 'error'
    const constructors = lineOf(prototype).map((link) => this.addMembers(link))
    const methods = [...this.members.values()].flatMap(({ sources }) => sources)
    const whole = [...constructors, ...methods].join('\n')
    // The source of a `class` has its methods in it. Without them, it is what sets an instance up.
    const setUp = methods.reduce((rest, method) => rest.replace(method, ''), constructors.join('\n'))
    this.fields = privateFieldsIn(constructors.join('\n'))
    this.statics = staticNamesIn(whole)
    this.stores = storesIn(setUp)
    this.hides = this.isNative || this.fields.length > 0 || usesStore(setUp) || hasCompiledFields(whole)
    this.hasPrivateParts = this.hides || usesStore(constructors.join('\n')) || privateNamesIn(whole).length > 0
    this.mayHide = methods.some(passesThis) && passesThis(setUp)
    this.publicFaces = [
      ...[...this.members.keys()].filter((key) => this.isPublicGetter(key)).map((key) => this.faceAt(key, 'getter')),
      ...FORMS.filter((key) => this.isMethod(key)).map((key) => this.faceAt(key, 'form')),
      ...(this.isMethod('equals') ? [this.faceAt('equals', 'equals')] : []),
    ]
    this.fieldNames = [...new Set(this.publicFaces.flatMap(({ names }) => names))].filter(
      (name) => !(name in prototype),
    )
    this.computesNames = this.publicFaces.some((face) => face.computesNames)
  }

  /** Says which hidden state is shown neither by these faces nor by iterating, if any. */
  unseenBy(faces: readonly Face[]): string | undefined {
    if (!this.hides) return undefined
    if (this.members.has(Symbol.asyncIterator) && !this.members.has(Symbol.iterator))
      return 'what they would yield can only be read by awaiting it'
    const others = [Symbol.iterator, ...DISPATCH.filter((key) => this.isDispatch(key))]
    const shown = [...faces, ...others.filter((key) => this.members.has(key)).map((key) => this.faceAt(key, 'getter'))]
    if (shown.length === 0) return 'they hide state, and have no getter, `toJSON` or other form that shows it'
    // We cannot follow a private method or another function, and take it to show the rest.
    const source = shown.map((face) => face.source).join('\n')
    const named = privateNamesIn(source)
    if (named.some((name) => this.isPrivateMethod(name))) return undefined
    const words = new Set(source.match(/[\w$]+/g))
    const stores = passesThisOn(source) ? [] : this.stores
    const unseen = this.fields.find((name) => !named.includes(name)) ?? stores.find((name) => !words.has(name))
    return unseen && `no getter, \`toJSON\` or other form shows what they keep in \`${unseen}\``
  }

  /** Returns the source of the prototype's constructor. */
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
    return DISPATCH.includes(key) && this.isMethod('preventDefault')
  }

  private isPublicGetter(key: string | symbol): boolean {
    if (key === 'stack' && this.isError) return false
    return typeof key === 'string' && this.members.get(key)!.isGetter && !key.startsWith('_') && !this.isDispatch(key)
  }

  /** The source of a member, and of every member that it leads to. */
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

  private faceAt(key: string | symbol, role: Face['role']): Face {
    const sources = this.sourcesFrom(key)
    const conduct = conductOf(sources)
    const source = sources.join('\n')
    const isPrivate = privateNamesIn(source).some((name) => !this.statics.includes(name))
    const mayReachAll = conduct.computesNames || conduct.passesThis || isPrivate || role === 'equals'
    const isSure = conduct.reachesStore || (this.hides && mayReachAll)
    return { ...conduct, key, role, source, returns: returnedRead(sources[0]!), isSure, isOwn: false }
  }
}
