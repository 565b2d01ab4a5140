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
  /** Its name in reports. */
  readonly name: string
  /** Whether an object is of this type. It is not asked about primitives and functions. */
  test(value: unknown): boolean
  /** What it is compared, searched and watched by: any value. Give the value itself to change only how it is shown. */
  content(value: T): unknown
  /** The text that follows its name in reports. By default, its content. */
  show?(value: T): string
  /** Below zero if the first comes before the second: for `above`, `before`, `within`, `sorted` and the like. */
  compare?(a: T, b: T): number
  /** What a report adds when a chain fails on it, or on something that it led to. If `canWait`, it may be a promise. */
  details?(value: T, canWait: boolean): string | PromiseLike<string>
  /** The value without its secrets, for a report on a chain that begins with it. `args` are those of the chain's steps. */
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
  private readonly overrides: Partial<Kind>
  /** For values that are their own content: each guessed kind, with this type's way of showing it. */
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

/** A type that is defined again, as by a set-up file that runs again, replaces its earlier definition. */
export function addValueType(added: ValueType): void {
  const type = added as unknown as UserType
  // eslint-disable-next-line @typescript-eslint/unbound-method -- only its source is read
  const codeOf = ({ definition }: UserType): string => `${definition.name} ${sourceOf(definition.test)}`
  const isSame = (other: UserType): boolean =>
    codeOf(other) === codeOf(type) && !areFromDifferentCalls(other.site, type.site)
  userTypes.list = [type, ...userTypes.list.filter((other) => !isSame(other as UserType))]
}
