// Works out whether a class hides state, and which of its public members (state readers) may expose that state. Only
// the class's source is used, so the result holds for every instance.
import { nativeKind } from '../basics.js'
import { builtInName } from '../classes.js'
import { ClassCode } from '../code/class-code.js'
import { storeKey, UNKNOWN_STORE } from '../code/place.js'
import { isMinified } from '../code/stores.js'
import { ANY } from '../code/syntax.js'
import { type Trace, trace } from '../code/trace.js'
import { getPrototypeOf } from '../reflection.js'
import type { StateReader } from './state-reader.js'

/** The forms: the methods that convert a whole object to another value. */
export const FORMS: readonly (string | symbol)[] = ['toJSON', Symbol.toPrimitive, 'valueOf', 'toString']

/** These properties say when and where an event was dispatched. They are ignored when events are compared. */
const DISPATCH_PROPERTIES = ['timeStamp', 'target', 'currentTarget', 'srcElement', 'eventPhase', 'view']
const MAX_ANCESTORS = 20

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

/** The keys of the object's own properties and stores that a member reads. */
export const keysReadBy = ({ reads }: Trace): string[] => reads.map(([key]) => key!)

const readsStore = (member: Trace): boolean =>
  keysReadBy(member).some((key) => key.startsWith('#') && !key.startsWith(UNKNOWN_STORE))

export class ClassSurvey {
  /** Every public getter and form, and `equals`, whether or not it reaches hidden state. */
  readonly publicReaders: readonly StateReader[]
  /** The private fields and WeakMaps of the class: each one's key in a path, and its name. */
  readonly stores = new Map<string, string>()
  /** Whether the instances are certain to have hidden state. */
  readonly surelyHidesState: boolean
  /** Whether a constructor gives `this` to a function, which may keep state for it. */
  readonly handsOutThis: boolean
  /** Whether any public reader uses computed member access (`this[key]`), whose key could be a symbol. */
  readonly computesNames: boolean
  /** The names that the public readers read from `this`, and that the prototype does not have. */
  readonly fieldNames: readonly string[]

  private readonly classes: readonly ClassCode[]
  private readonly members = new Map<
    string | symbol,
    { isGetter: boolean; code: object; level: number; trace?: Trace }
  >()

  constructor(prototype: object) {
    this.classes = prototypeChainOf(prototype).map((link) => new ClassCode(link))
    this.classes.forEach((one, level) => this.add(one, level))
    this.surelyHidesState = this.stores.size > 0 || this.classes.some(({ unreadable }) => unreadable)
    this.handsOutThis = this.classes.some(({ handsOutThis }) => handsOutThis)
    const isError = nativeKind(Object.create(prototype)) === 'error'
    const getters = [...this.members.keys()].filter((key) => this.isPublicGetter(key) && !(isError && key === 'stack'))
    this.publicReaders = [
      ...getters.map((key) => this.readerAt(key, 'getter')),
      ...FORMS.filter((key) => this.isMethod(key)).map((key) => this.readerAt(key, 'form')),
      ...(this.isMethod('equals') ? [this.readerAt('equals', 'equals')] : []),
    ]
    const keys = new Set(this.publicReaders.flatMap(keysReadBy))
    this.computesNames = keys.delete(ANY)
    this.fieldNames = [...keys].filter((key) => !key.startsWith('#') && !(key in prototype))
  }

  /** Whether the class has hidden state, or a reader that looks for some in a WeakMap. */
  get hasPrivateParts(): boolean {
    return this.surelyHidesState || this.publicReaders.some(readsStore)
  }

  /** Whether a constructor and a method both give `this` to a function, which may keep state for it. */
  get mayHideState(): boolean {
    return this.handsOutThis && [...this.members.keys()].some((key) => this.traceAt(key)!.handsOutThis)
  }

  /** What the source of a getter or a method of the class shows. */
  traceAt(key: string | symbol): Trace | undefined {
    const member = this.members.get(key)
    return (
      member &&
      (member.trace ??= trace(
        member.code,
        this.classes,
        member.level,
        this.classes[member.level]!.replacedCodeOf(key, member.code),
      ))
    )
  }

  /** The names of the stores that none of these members is seen to read. A minified helper may do anything with its store. */
  storesUnreadBy(members: readonly Trace[]): string[] {
    const read = new Set(members.flatMap(keysReadBy))
    return [...this.stores].filter(([key, name]) => !read.has(key) || this.isMinified(name)).map(([, name]) => name)
  }

  isMinified(store: string): boolean {
    return isMinified(store) && !this.classes.some(({ hasPrivateFields }) => hasPrivateFields)
  }

  /** The given readers, and the other members whose state is compared, or is ignored on purpose. */
  withOtherReaders(readers: readonly Trace[]): Trace[] {
    const others = [Symbol.iterator, ...DISPATCH_PROPERTIES.filter((key) => this.isDispatch(key))]
    return [...readers, ...others.flatMap((key) => this.traceAt(key) ?? [])]
  }

  /** Describes the hidden state that neither the given readers nor iteration are seen to expose, if there is any. */
  describeUnexposedState(readers: readonly StateReader[]): string | undefined {
    if (!this.surelyHidesState) return undefined
    if (this.classes.some(({ unreadable }) => unreadable === 'unparsed'))
      return 'the source of their class could not be read'
    if (this.members.has(Symbol.asyncIterator) && !this.members.has(Symbol.iterator))
      return 'what they would yield can only be read by awaiting it'
    const shown = this.withOtherReaders(readers)
    if (shown.length === 0) return 'they hide state, and have no getter, `toJSON` or other form that shows it'
    const [unseen] = this.storesUnreadBy(shown)
    return unseen && `no getter, \`toJSON\` or other form shows what they keep in \`${unseen}\``
  }

  private add({ prototype, stores }: ClassCode, level: number): void {
    for (const name of stores) this.stores.set(storeKey(name, level), name)
    for (const key of Reflect.ownKeys(prototype)) {
      const member = Object.getOwnPropertyDescriptor(prototype, key)!
      // eslint-disable-next-line @typescript-eslint/unbound-method -- only its source is read
      const code: unknown = member.get ?? member.value
      if (typeof code === 'function' && key !== 'constructor' && !this.members.has(key))
        this.members.set(key, { isGetter: member.get !== undefined, code, level })
    }
  }

  private isMethod(key: string | symbol): boolean {
    return this.members.get(key)?.isGetter === false
  }

  private isDispatch(key: string): boolean {
    return DISPATCH_PROPERTIES.includes(key) && this.isMethod('preventDefault')
  }

  private isPublicGetter(key: string | symbol): boolean {
    return typeof key === 'string' && this.members.get(key)!.isGetter && !key.startsWith('_') && !this.isDispatch(key)
  }

  private readerAt(key: string | symbol, role: StateReader['role']): StateReader {
    const code = this.traceAt(key)!
    const mayReachAll = code.handsOutThis || code.callsPrivate || keysReadBy(code).includes(ANY) || role === 'equals'
    const surelyReadsState = code.isNative || readsStore(code) || (this.surelyHidesState && mayReachAll)
    return { ...code, key, role, surelyReadsState, isOwn: false }
  }
}

const surveys = new WeakMap<object, ClassSurvey>()
const OBJECT_PROTOTYPE = Object.prototype

export function surveyOf(value: object): ClassSurvey {
  const prototype = getPrototypeOf(value) ?? OBJECT_PROTOTYPE
  return surveys.get(prototype) ?? surveys.set(prototype, new ClassSurvey(prototype)).get(prototype)!
}
