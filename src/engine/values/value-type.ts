// `valueType`, with which users say how their own classes are compared and shown. Each definition becomes a `Kind`.
import { sharedRegister } from '../../base/shared-state.js'
import { areFromDifferentCalls, captureDefinitionSite } from '../call-sites/definition-site.js'
import type { Boundary, Site } from '../call-sites/stack.js'
import { isError, isObject } from './basics.js'
import { sourceOf } from './classes.js'
import type { Kind } from './kind.js'
import { guessKind, userTypes } from './kind-of.js'
import { refuse } from './misuse.js'

/** What {@link valueType} takes. */
export interface ValueTypeDefinition<T> {
  /** The type's name in reports. */
  readonly name: string
  /** Whether an object is of this type. It is not asked about primitives and functions. */
  test(value: unknown): boolean
  /**
   * Returns what is compared, searched and watched for changes in place of the value. It may be of any type. Return the
   * value itself to change only how it is shown.
   */
  content(value: T): unknown
  /** The text that follows the type's name in reports. By default, the content is printed. */
  show?(value: T): string
  /**
   * Returns a negative number if `a` comes before `b`. It enables `above`, `before`, `within`, `sorted` and the like.
   */
  compare?(a: T, b: T): number
  /**
   * Extra text for the report when a chain fails on this value, or on a value that was reached from it. It may return a
   * promise if `canWait` is true.
   */
  details?(value: T, canWait: boolean): string | PromiseLike<string>
  /**
   * Returns the value without its secrets, for the report on a chain that begins with the value. `args` are the
   * arguments of the chain's steps.
   */
  masked?(value: T, args: readonly unknown[]): unknown
}

declare const VALUE_TYPE: unique symbol

/** What `valueType` makes, and `use` takes. */
export interface ValueType {
  readonly [VALUE_TYPE]: true
}

type AnyTypeDefinition = ValueTypeDefinition<unknown>

const made = sharedRegister<true>('valueTypes')

class UserType {
  private readonly wrapper: Kind
  /** The members of `Kind` that the definition supplies: the name, and how values are shown and ordered. */
  private readonly overrides: Partial<Kind>
  /** For values whose `content` is the value itself: maps each default kind to that kind with `overrides` applied. */
  private readonly restyled = new Map<Kind, Kind>()

  constructor(
    readonly definition: AnyTypeDefinition,
    readonly site: Site | undefined,
  ) {
    this.overrides = {
      name: () => definition.name,
      ...(definition.show && { show: (value) => String(this.ask('show', value)) }),
      ...(definition.details && { details: (value, canWait) => this.ask('details', value, canWait) }),
      ...(definition.masked && { masked: (value, args) => this.ask('masked', value, args) }),
      ...(definition.compare && { compare: (a, b) => this.order(a, b) }),
    }
    this.wrapper = {
      ...this.overrides,
      shape: 'wrapper',
      ignoresClass: true,
      content: (value) => this.ask('content', value),
    }
  }

  kindFor(value: object): Kind | undefined {
    if (!this.ask('test', value)) return undefined
    if (this.ask('content', value) !== value) return this.wrapper
    const guess = guessKind(value)
    if (!this.restyled.has(guess)) this.restyled.set(guess, { ...guess, ...this.overrides })
    return this.restyled.get(guess)
  }

  private order(a: unknown, b: unknown): number {
    const order = this.ask('compare', a, b)
    if (typeof order === 'bigint' || (typeof order === 'number' && !Number.isNaN(order))) return Number(order)
    refuse(`\`compare\` of the value type ${this.definition.name} returned no number`)
  }

  private ask(method: Exclude<keyof AnyTypeDefinition, 'name'>, ...args: unknown[]): unknown {
    try {
      return (this.definition[method] as (...args: unknown[]) => unknown)(...args)
    } catch (cause) {
      const what = isError(cause) ? `[${cause.name}: ${cause.message}]` : 'something'
      refuse(`\`${method}\` of the value type ${this.definition.name} threw ${what}`, {
        fix: 'Find out why it throws.',
        cause,
      })
    }
  }
}

export function valueType(definition: AnyTypeDefinition, boundary?: Boundary): ValueType {
  if (!isObject(definition) || typeof definition.name !== 'string' || definition.name === '') {
    throw new TypeError('valueType takes a definition with a `name`, a `test` and a `content`.')
  }
  for (const method of ['test', 'content', 'show', 'compare', 'details', 'masked'] as const) {
    const isNeeded = method === 'test' || method === 'content'
    if (typeof definition[method] !== 'function' && (isNeeded || definition[method] !== undefined)) {
      throw new TypeError(`valueType: \`${method}\` of ${definition.name} must be a function.`)
    }
  }
  const type = new UserType({ ...definition }, captureDefinitionSite(boundary))
  made.set(type, true)
  return type as unknown as ValueType
}

export function isValueType(value: unknown): value is ValueType {
  return made.has(value)
}

/** Registers a value type. If a type is defined again, as when a set-up file runs twice, the new definition wins. */
export function addValueType(added: ValueType): void {
  const type = added as unknown as UserType
  // eslint-disable-next-line @typescript-eslint/unbound-method -- only its source is read
  const codeOf = ({ definition }: UserType): string => `${definition.name} ${sourceOf(definition.test)}`
  const isSame = (other: UserType): boolean =>
    codeOf(other) === codeOf(type) && !areFromDifferentCalls(other.site, type.site)
  userTypes.list = [type, ...userTypes.list.filter((other) => !isSame(other as UserType))]
}
