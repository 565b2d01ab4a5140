// The kinds of JavaScript's built-in values.
import { bytesOf, type Fields, type NativeKind, nativeKind } from '../basics.js'
import { classNameOf, isInstance, sameClass, tagOf } from '../classes.js'
import { type ClassKind, itself, type Kind } from '../kind.js'
import { hasMethods } from '../reflection.js'

export const madeBy =
  (kind: NativeKind) =>
  (value: Fields): boolean =>
    nativeKind(value) === kind

export const BY_IDENTITY = 'these are compared by identity'

export const TEXT: Kind = { shape: 'text', isImmutable: true }
export const PRIMITIVE: Kind = { shape: 'scalar', isImmutable: true }
export const FUNCTION: Kind = { shape: 'unreadable', identityReason: BY_IDENTITY }
export const ARRAY: Kind = { shape: 'list', content: itself, hasFields: true }

export const DATE: ClassKind = {
  test: madeBy('date'),
  shape: 'scalar',
  content: (date: Date) => date.valueOf(),
  hasFields: true,
  rebuild: (_, time: number) => new Date(time),
  compare: (a: Date, b: Date) => a.getTime() - b.getTime(),
  print: (_, time: number) => (Number.isNaN(time) ? 'Invalid Date' : new Date(time).toISOString()),
}

const isByteArray = (value: Fields): boolean => nativeKind(value) === 'typedarray' && isInstance(value, Uint8Array)

export const LANGUAGE_KINDS: ClassKind[] = [
  DATE,
  {
    test: madeBy('regexp'),
    shape: 'scalar',
    content: ({ source, flags }: RegExp) => `/${source}/${flags}`,
    hasFields: true,
    isImmutable: true,
    print: (_, literal: string) => literal,
  },
  {
    test: madeBy('boxed'),
    shape: 'scalar',
    content: (box: object) => box.valueOf(),
    hasFields: true,
    isImmutable: true,
    print: (name, primitive, print) => `[${name} ${print(primitive)}]`,
  },
  { test: madeBy('error'), shape: 'record', hasFields: true, unlistedFields: ['name', 'message', 'cause', 'errors'] },
  {
    test: madeBy('set'),
    shape: 'set',
    content: itself,
    hasFields: true,
    rebuild: (_, items: unknown[]) => new Set(items),
  },
  {
    test: madeBy('map'),
    shape: 'map',
    content: itself,
    hasFields: true,
    rebuild: (_, entries: [unknown, unknown][]) => new Map(entries),
  },
  { test: isByteArray, shape: 'bytes', content: itself, rebuild: (_, bytes: Uint8Array) => bytes },
  {
    test: madeBy('bytes'),
    shape: 'bytes',
    content: bytesOf,
    hasFields: true,
    rebuild: (value: object, { buffer }: Uint8Array) => (ArrayBuffer.isView(value) ? new DataView(buffer) : buffer),
  },
  {
    test: madeBy('typedarray'),
    shape: 'list',
    content: itself,
    rebuild: (list: Uint8Array) => Uint8Array.prototype.slice.call(list),
  },
  {
    test: (value) => tagOf(value).startsWith('Temporal.'),
    shape: 'scalar',
    content: String,
    isImmutable: true,
    compare: (a: object, b: object) => (a.constructor as unknown as Required<Kind>).compare(a as never, b as never),
    canCompare: sameClass,
    name: tagOf,
    print: (name, text: string) => `${name} ${text}`,
  },
  {
    test: (value) => tagOf(value).startsWith('Intl.') && hasMethods(value, 'resolvedOptions'),
    shape: 'wrapper',
    content: (format: Intl.Collator) => format.resolvedOptions(),
    isImmutable: true,
    name: (format: object) => `Intl.${classNameOf(format)}`,
  },
  { test: madeBy('promise'), shape: 'unreadable', identityReason: BY_IDENTITY },
]
