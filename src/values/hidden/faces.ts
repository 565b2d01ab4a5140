// An object that keeps state out of sight still has public faces: getters, its JSON, its string form, an `equals`.
import { type Fields, nativeKindOfPrototype, ownKeys } from './basics.js'
import { builtInName, sourceOf } from './classes.js'
import { getPrototypeOf, hasEnumerable } from './reflection.js'

export interface Faces {
  readonly getters: readonly string[]
  /** The methods that give the whole value in another form. */
  readonly forms: readonly (string | symbol)[]
  readonly hasEquals: boolean
}

/** In the place of a face that threw, or that gives something compared by identity. */
export const PASSED_OVER = Symbol('passed over')

/** A getter may make a new object with getters of its own each time. */
export const MAX_NESTED_FACES = 3

const FORMS = ['toJSON', Symbol.toPrimitive, 'valueOf', 'toString']
/** These say when and where an event was dispatched, not which event it is. */
const DISPATCH = ['timeStamp', 'target', 'currentTarget', 'srcElement', 'eventPhase', 'view']

/** Private fields, also as TypeScript, esbuild, Babel and SWC compile them, and the engine's own classes. */
const SURELY_HIDES =
  /[\w$)\]?]\.#[\w$]|[{;}\n]\s*#[\w$]+\s*[;=]|__private(Get|Set|Add)|classPrivateField|_class_private_field|\.set\(\s*this\s*,|\[native code\]\s*\}$/
/** What a minifier leaves of those, and state under a symbol. */
const MAY_HIDE = /\(\s*this\s*[,)]|this\[/

const byPrototype = new WeakMap<object, Faces | null>()

export function readFace(value: object, face: string | symbol, faces: Faces): unknown {
  try {
    const member = (value as Fields)[face]
    const hint = face === Symbol.toPrimitive ? ['string'] : []
    const shown: unknown = faces.forms.includes(face) ? (member as () => unknown).call(value, ...(hint as [])) : member
    if (typeof shown === 'function' || shown === value) return PASSED_OVER
    if (typeof shown !== 'object' || shown === null || !('then' in shown)) return shown
    // An async getter has just made this promise, and nobody else will handle it.
    if (shown instanceof Promise) shown.catch(() => undefined)
    return PASSED_OVER
  } catch {
    return PASSED_OVER
  }
}

/** The prototypes of the value's classes, down to one whose insides we read by other means. */
function classesOf(value: object): object[] {
  const prototypes: object[] = []
  for (let link = getPrototypeOf(value); link && prototypes.length < 20; link = getPrototypeOf(link)) {
    if (builtInName(link) === 'Object' || builtInName(link) === 'Array' || nativeKindOfPrototype(link)) break
    prototypes.push(link)
  }
  return prototypes
}

/** Whether some face is lost on a twin that has the visible fields alone. The twin takes any cache that a getter fills. */
function failsOnTwin(value: object, faces: Faces): boolean {
  const twin = Object.create(getPrototypeOf(value)) as object
  for (const key of ownKeys(value)) {
    Object.defineProperty(twin, key, { value: (value as Fields)[key], enumerable: true, writable: true })
  }
  const isLost = (shown: unknown): boolean =>
    shown === PASSED_OVER ||
    shown === undefined ||
    shown !== shown ||
    (typeof shown === 'string' && /undefined|NaN/.test(shown))
  return [...faces.getters, ...faces.forms].some(
    (face) => isLost(readFace(twin, face, faces)) && !isLost(readFace(value, face, faces)),
  )
}

function findFaces(value: object): Faces | null {
  const members = new Map<string | symbol, PropertyDescriptor>()
  const sources: string[] = []
  for (const prototype of classesOf(value)) {
    for (const name of Reflect.ownKeys(prototype)) {
      const member = Object.getOwnPropertyDescriptor(prototype, name)!
      // eslint-disable-next-line @typescript-eslint/unbound-method -- only its source is read
      const code: unknown = member.get ?? member.value
      if (typeof code === 'function' && (member.get || name === 'constructor' || FORMS.includes(name)))
        sources.push(sourceOf(code))
      if (!members.has(name)) members.set(name, member)
    }
  }
  const isMethod = (name: string | symbol): boolean => typeof members.get(name)?.value === 'function'
  const isPublic = (name: string): boolean =>
    !name.startsWith('_') && !(isMethod('preventDefault') && DISPATCH.includes(name))
  const faces: Faces = {
    getters: [...members.keys()]
      .filter((name) => typeof name === 'string')
      .filter((name) => members.get(name)!.get && isPublic(name)),
    forms: FORMS.filter(isMethod),
    hasEquals: isMethod('equals'),
  }
  if (sources.some((source) => SURELY_HIDES.test(source))) return faces
  const visible = ownKeys(value).length
  if (visible === 0 && faces.hasEquals) return faces
  const mayHide =
    visible === 0 || Reflect.ownKeys(value).length > visible || sources.some((source) => MAY_HIDE.test(source))
  return mayHide && failsOnTwin(value, faces) ? faces : null
}

/** The faces of an object that keeps state out of sight, or `undefined` if its fields are all that it has. */
export function facesOf(value: object): Faces | undefined {
  const prototype = getPrototypeOf(value)
  if (prototype === null) return undefined
  let faces = byPrototype.get(prototype)
  if (faces === undefined) byPrototype.set(prototype, (faces = findFaces(value)))
  return faces ?? undefined
}

export function hasAnyFace({ getters, forms, hasEquals }: Faces): boolean {
  return getters.length > 0 || forms.length > 0 || hasEquals
}

/** The getters of an object that keeps state out of sight, with what each gives. */
export function shownByGetters(value: object): [string, unknown][] {
  const faces = facesOf(value)
  const shown = faces?.getters.map((name): [string, unknown] => [name, readFace(value, name, faces)]) ?? []
  return shown.filter(([name, face]) => face !== PASSED_OVER && !hasEnumerable(value, name))
}
