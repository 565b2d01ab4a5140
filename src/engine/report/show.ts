// The printer, which turns any value into a single line of limited length for a report.
import { settings } from '../../base/settings.js'
import { type AsymmetricMatcher, criterionOf, isAsymmetric } from '../values/asymmetric.js'
import {
  type Fields,
  isError,
  isIndex,
  isIterable,
  isObject,
  isReference,
  nativeKind,
  ownKeys,
} from '../values/basics.js'
import { classNameOf, isClass, tagOf } from '../values/classes.js'
import type { Entry } from '../values/containers.js'
import { jsonOfHiddenState, shownByGetters } from '../values/hidden/revealed-state.js'
import type { Kind, TreeNode } from '../values/kind.js'
import { contentOf, guessKind, kindOf, copiedContents } from '../values/kind-of.js'
import { mockNameOf, recordingOf } from '../values/mocks.js'
import { hasEnumerable, peek } from '../values/reflection.js'
import { alreadyRead } from '../values/sequence.js'
import { linksLast } from './back-links.js'
import { joinFields, joinItems, type PartPrinter } from './join-parts.js'
import { cutHtml, drawMarkup } from './markup.js'
import { ownFormOf } from './own-form.js'
import { htmlOf, isParsedElement } from './parsed-elements.js'
import { characterStart, clip, count, escape, quote, withArticle } from './text.js'

const DEFAULT_WIDTH = 100
const MAX_NESTING = 6
const IN_ERROR_HEAD = ['name', 'message']

/**
 * Prints a value on one line of about `width` characters. The work depends on the width and not on the size of the
 * value. It never throws, and the text is the same under every runner, time zone and locale.
 */
export function show(value: unknown, width = DEFAULT_WIDTH): string {
  return print(value, width, [])
}

let standIns: ReadonlyMap<string, string> | undefined

/** Runs `action`, during which each string that is a key of `texts` is printed as its value there. */
export function printingAs<T>(texts: ReadonlyMap<string, string>, action: () => T): T {
  const outer = standIns
  standIns = texts
  try {
    return action()
  } finally {
    standIns = outer
  }
}

/** Like `show`, for a value that is printed as a part of another. */
export const showPart = (value: unknown, width: number): string =>
  typeof value === 'function' && isClass(value) ? printFunction(value, true) : show(value, width)

/** Whether `show` leaves nothing of the value out at this width. */
export const isWhole = (value: unknown, width: number): boolean => show(value, width) === show(value, 8 * width)

/** The width for a value that has a section to itself, and so may take a larger share of the report. */
export const wideWidth = (): number => settings.maxLength >> 3

/** Prints as many values as fit, separated by commas. */
export function showList(values: ArrayLike<unknown>, width = DEFAULT_WIDTH): string {
  return joinItems(values.length, width, (index, room, levels) => print(values[index], room, [], levels))
}

export function showKey(key: PropertyKey): string {
  if (typeof key === 'symbol') return `[${show(key)}]`
  return typeof key === 'string' && /^[A-Za-z_$][\w$]{0,60}$/.test(key) ? key : show(key, 60)
}

/** One step of a path: `.name`, `[2]` or `["odd key"]`. */
export function showAccess(key: PropertyKey): string {
  const text = showKey(key)
  if (text === key) return `.${text}`
  return typeof key === 'symbol' ? text : `[${text}]`
}

/** One step of a path into a map: `.get("key")`. */
export function showEntryAccess(key: unknown): string {
  return `.get(${show(key, 40)})`
}

export function nameOf(fn: object): string {
  const { name } = fn as Fields
  return typeof name === 'string' && name !== '' ? escape(clip(name, 60)) : '(anonymous)'
}

/** The words for a mock, followed by its name if it has one: "the mock save". */
export function withMockName(words: string, mock: unknown): string {
  const name = mockNameOf(mock)
  return name === undefined ? words : `${words} ${escape(clip(name, 60))}`
}

/** What kind of thing a value is, with its article: "a string", "an array", "a Map". */
export function showKind(value: unknown): string {
  try {
    if (value === null || value === undefined) return String(value)
    if (!isReference(value)) return withArticle(typeof value)
    if (typeof value === 'function') return isClass(value) ? 'a class' : 'a function'
    if (isUnnamed(value)) return 'an object'
    return className(value) === 'Array' ? 'an array' : withArticle(className(value))
  } catch {
    return 'an unreadable value'
  }
}

/** A value with its kind: `the string "1"`, `the array [1]`. */
export function describe(value: unknown, width = DEFAULT_WIDTH): string {
  if (value === null || value === undefined) return String(value)
  if (!isReference(value)) return `the ${typeof value} ${show(value, width)}`
  const kind = showKind(value)
  return kind === 'an object' || kind === 'an array' ? `the ${kind.slice(3)} ${show(value, width)}` : show(value, width)
}

/** The name that the value's kind (its family of values, such as Dates) gives it, or else the name of its class. */
export function className(value: object): string {
  return escape(clip(kindToShow(value).name?.(value as never) ?? classNameOf(value), 60))
}

/** Whether the value is a plain object, which is printed without a class name. */
export function isUnnamed(value: object): boolean {
  return nativeKind(value) === 'plain' && !('name' in kindToShow(value))
}

/** Like `kindOf`, but ignores value types if one of them throws. The report on that error must still show the value. */
export function kindToShow(value: object): Kind {
  try {
    return kindOf(value)
  } catch {
    return guessKind(value)
  }
}

/** Whether a report prints the value as one text, such as `Decimal 1.5`, and not field by field. */
export function isShownWhole(value: Fields): boolean {
  const kind = kindOf(value)
  return (
    'show' in kind ||
    (kind.shape === 'record' && !isError(value) && !isUnnamed(value) && ownFormOf(value) !== undefined)
  )
}

/** Whether the value is an iterable that has its items under indices, as a NodeList has. */
export function isIndexed(value: object): value is ArrayLike<unknown> {
  return 0 in value && isIterable(value) && Number.isSafeInteger(peek(value, 'length'))
}

/** `levels` is how many levels of nested values are printed. */
function print(value: unknown, width: number, parents: object[], levels = Infinity): string {
  if (typeof value === 'string') return printString(standIns?.get(value) ?? value, width)
  if (typeof value === 'bigint') return `${clip(String(value), width)}n`
  if (!isReference(value)) return Object.is(value, -0) ? '-0' : escape(clip(String(value), Math.max(width, 30)))
  if (parents.includes(value)) return '[Circular]'
  try {
    if (isAsymmetric(value)) return printMatcher(value, width, [...parents, value])
    const schema = peek(value, '~standard')
    if (isObject(schema) && typeof schema.vendor === 'string') return `[${escape(clip(schema.vendor, 30))} schema]`
    if (typeof value === 'function') return printFunction(value, parents.length > 0)
    return new ObjectPrinter(value, width, [...parents, value], levels).print()
  } catch {
    return '[Unreadable]'
  }
}

function printString(text: string, width: number): string {
  let kept = Math.min(text.length, Math.max(width, 24))
  // Escapes make a text up to six times as long.
  while (kept > 8 && quote(text.slice(0, kept)).length > 2 * Math.max(width, 24)) kept >>= 1
  if (kept === text.length) return quote(text)
  const cut = (length: number): string =>
    `${quote(text.slice(0, characterStart(text, length)))}… (${count(text.length, 'character')})`
  if (text.length < kept + 30 && quote(text).length <= cut(kept).length) return quote(text)
  // Where there is room to spare, the escapes and the count must fit too, or the values beside this text would be cut instead.
  const excess = width > DEFAULT_WIDTH ? Math.max(0, cut(kept).length - width) : 0
  return cut(Math.max(kept - excess, kept >> 1))
}

/** A sentence can name a class as it is. Inside a value, the bare name would look like a text that lacks its quotes. */
function printFunction(fn: object, isPart: boolean): string {
  if (recordingOf(fn)) return `[${withMockName('Mock', fn)}]`
  if (isClass(fn)) return isPart ? `[class ${nameOf(fn)}]` : nameOf(fn)
  return nameOf(fn) === '(anonymous)' ? '[Function]' : `[Function ${nameOf(fn)}]`
}

function printMatcher(matcher: AsymmetricMatcher, width: number, parents: object[]): string {
  const criterion = criterionOf(matcher)
  if (criterion) return clip(criterion.words(), Math.max(width, 80))
  const { sample, toAsymmetricMatcher } = matcher as unknown as Fields
  const name = escape(clip(String(matcher), 60)).replace(/^\[object Expect(\w+)\]$/, '$1')
  if (name === 'Anything') return name
  if (sample === undefined) {
    if (typeof toAsymmetricMatcher === 'function') return escape(clip(String(toAsymmetricMatcher.call(matcher)), width))
    return name.startsWith('[object') ? '[AsymmetricMatcher]' : name
  }
  if (name === 'Any' && typeof sample === 'function') return `Any<${nameOf(sample)}>`
  // Runners print a matcher's sample differently, so we take only the name from the runner and print the sample
  // ourselves. The sample of a custom matcher, whose name is in lower case, is its list of arguments.
  const samples = Array.isArray(sample) && /^[a-z]/.test(name) ? sample : [sample]
  return `${name}<${joinItems(samples.length, width, (index, room, levels) => print(samples[index], room, parents, levels))}>`
}

/** Whether the name is that of a built-in error. A subclass that sets no `name` inherits such a name. */
export const isBuiltInName = (name: string): boolean =>
  /^(Type|Range|Syntax|Reference|URI|Eval|Aggregate|)Error$/.test(name)

const braces = (content: string): string => (content === '' ? '{}' : `{ ${content} }`)

/** Prints one object, in the way that its kind asks for: as custom text, markup, a collection or a record. */
class ObjectPrinter {
  private readonly kind: Kind
  private readonly name: string

  constructor(
    private readonly value: Fields,
    private readonly width: number,
    private readonly parents: object[],
    private readonly levels: number,
  ) {
    this.kind = kindToShow(value)
    this.name = className(value)
  }

  print(): string {
    const { value, kind, name, width } = this
    if (kind.show && !copiedContents.has(value)) return `${name} ${this.text(kind.show(value as never))}`
    if (kind.summary) return `${name} ${this.fields(Object.entries(kind.summary(value as never)))}`
    if (kind.shape === 'tree') {
      const { outerHTML, nodeValue } = value as unknown as TreeNode
      if (outerHTML !== undefined) return escape(cutHtml(outerHTML, Math.max(width, 30)))
      return typeof nodeValue === 'string' ? `${name} ${this.inner(nodeValue, width)}` : `[${name}]`
    }
    if (isParsedElement(value)) return escape(cutHtml(htmlOf(value, width + 30), Math.max(width, 30)))
    if (kind.isMarkup) return this.text(drawMarkup(value, true) ?? `[${name}]`)
    if (!kind.content) return kind.shape === 'unreadable' && !kind.hasFields ? `[${name}]` : this.record()
    const content = contentOf(value, kind)
    if (kind.print) return this.text(kind.print(name, content as never, (part) => this.inner(part, width)))
    if (kind.shape === 'scalar' || kind.shape === 'wrapper') return `${name} ${this.inner(content, width)}`
    return this.container(content as Iterable<unknown> & Fields)
  }

  private text(text: string): string {
    return escape(clip(text, Math.max(this.width, 30)))
  }

  private inner(part: unknown, room: number, levels = Infinity): string {
    return print(part, room, this.parents, Math.min(levels, this.levels - 1))
  }

  private parts(size: number, printPart: PartPrinter, join = joinItems): string {
    const isTooDeep = this.levels <= 0 || this.parents.length > MAX_NESTING + this.width / 20
    return size > 0 && isTooDeep ? '…' : join(size, this.width - 4, printPart)
  }

  private items(list: ArrayLike<unknown>): string {
    return this.parts(list.length, (index, room, levels) =>
      index in list ? this.inner(list[index], room, levels) : '<hole>',
    )
  }

  /** The fields that an array has beside its items. Listing the keys of a long array would be slow. */
  private namedFields(): string {
    const { value } = this
    if (!Array.isArray(value) || value.length > this.width) return ''
    const keys = Object.keys(value).filter((key) => !isIndex(key))
    return keys.length > 0 ? ` ${this.fields(keys.map((key) => [key, peek(value, key)]))}` : ''
  }

  private container(content: Iterable<unknown> & Fields): string {
    const { name, kind } = this
    const isList = kind.shape === 'list' || kind.shape === 'bytes'
    if (isList && typeof content.length === 'number')
      return `${name === 'Array' ? '' : `${name} `}[${this.items(content as never)}]${this.namedFields()}`
    // The collection may be endless, and no more than `width` items could fit anyway.
    const first: unknown[] = []
    for (const item of content) if (first.push(item) > this.width) break
    const size = typeof content.size === 'number' && Number.isFinite(content.size) ? content.size : first.length
    const item: PartPrinter = (index, room, levels) => this.inner(first[index], room, levels)
    const entry: PartPrinter = (index, room, levels) => {
      const [key, value] = first[index] as Entry
      return `${this.inner(key, room, levels)} => ${this.inner(value, room, levels)}`
    }
    const text = isList || kind.shape === 'set' ? this.parts(size, item) : this.parts(size, entry, joinFields)
    return `${name} ${isList ? `[${text}]` : braces(text)}`
  }

  /**
   * Prints the object's own fields, getters of hidden state and unlisted fields. If `others` is given, prints only it.
   */
  private fields(others?: Entry[]): string {
    const { value, kind } = this
    const getters = !others && kind.hasFields && this.parents.length <= MAX_NESTING ? shownByGetters(value) : []
    const inHead = isError(value) ? IN_ERROR_HEAD : []
    const unlisted =
      kind.unlistedFields?.filter((name) => !inHead.includes(name) && name in value && !hasEnumerable(value, name)) ??
      []
    const shown = others ?? [
      // An event has dozens of getters, and only its `type` and `target` say which event it is, so those two come first.
      ...getters
        .filter(([name]) => !kind.unlistedFields?.includes(name))
        .sort(([a], [b]) => ['target', 'type'].indexOf(b) - ['target', 'type'].indexOf(a)),
      ...unlisted.map((name): Entry => [name, peek(value, name)]),
    ]
    // Some platform classes keep state under symbols and expose it through getters. If there are getters, skip symbols.
    const isShown = (key: PropertyKey): boolean => {
      if (typeof key === 'symbol') return getters.length === 0
      if (inHead.includes(key as string)) return key === 'name' && peek(value, key) !== this.name
      return !kind.identityReason || key !== '_isMockObject'
    }
    const keys = others ? [] : linksLast(value, ownKeys(value).filter(isShown))
    const printField: PartPrinter = (index, room, levels) => {
      const key = showKey(keys[index] ?? (shown[index - keys.length]![0] as string))
      try {
        const field = index < keys.length ? this.value[keys[index]!] : shown[index - keys.length]![1]
        return `${key}: ${this.inner(field, room - key.length, levels)}`
      } catch {
        return `${key}: [Getter that throws]`
      }
    }
    return braces(this.parts(keys.length + shown.length, printField, joinFields))
  }

  private record(): string {
    const { value, kind, name, width } = this
    if (isError(value)) {
      const message =
        typeof value.message === 'string' ? escape(clip(value.message, width)) : this.inner(value.message, 30)
      const extras = this.fields()
      // Show `name` too if it differs from the class name. All DOMExceptions have one class, and differ by `name`.
      const own = peek(value, 'name')
      const hasOtherName =
        typeof own === 'string' && own !== name && !hasEnumerable(value, 'name') && !isBuiltInName(own)
      return `[${name}${hasOtherName ? ` ${this.text(own)}` : ''}${message && `: ${message}`}]${extras === '{}' ? '' : ` ${extras}`}`
    }
    if (isUnnamed(value)) return this.fields()
    if (isIterable(value)) return this.iterable()
    const form = kind.hasFields ? ownFormOf(value) : undefined
    // big.js and its like put the `constructor` on each instance, and none on the prototype.
    const maker = name === 'Object' ? peek(value, 'constructor') : undefined
    if (form !== undefined) return `${typeof maker === 'function' ? nameOf(maker) : name} ${this.text(form)}`
    const fields = this.fields()
    const json = fields === '{}' ? jsonOfHiddenState(value) : undefined
    return `${name} ${json === undefined ? fields : this.inner(json, width)}`
  }

  /** Prints only the items that have an index or that an operator has already read, as iterating could consume the iterable. */
  private iterable(): string {
    const tag = tagOf(this.value)
    const label = tag === 'Object' ? this.name : escape(clip(tag, 60))
    if (isIndexed(this.value)) return `${label} [${this.items(this.value)}]`
    const copied = copiedContents.get(this.value)?.content as unknown[] | undefined
    const read = copied ? { items: copied, complete: true } : alreadyRead(this.value)
    const fields = read ? '' : this.fields()
    if (!read) return `${label} ${fields !== '{}' ? fields : peek(this.value, 'length') === 0 ? '[]' : '{ … }'}`
    return `${label} [${this.items(read.items)}${read.complete ? '' : read.items.length > 0 ? ', …' : '…'}]`
  }
}
