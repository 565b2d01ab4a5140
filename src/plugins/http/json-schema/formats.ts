// The values of the `format` keyword: those of ajv-formats, which is bundled, and the international ones that it lacks.
import { fullFormats } from 'ajv-formats/dist/formats.js'

type FormatTest = (text: string) => boolean
type Compare = (a: string, b: string) => number | undefined
type AjvFormat = true | RegExp | FormatTest | { validate: RegExp | FormatTest; compare?: Compare }

const AJV_FORMATS = fullFormats as Record<string, AjvFormat>

function testOf(format: AjvFormat): FormatTest {
  if (format === true) return () => true
  if (typeof format === 'function') return format
  return 'validate' in format ? testOf(format.validate) : (text) => format.test(text)
}

const ASCII = Object.fromEntries(Object.entries(AJV_FORMATS).map(([name, format]) => [name, testOf(format)]))
const widened =
  (name: string): FormatTest =>
  (text) =>
    ASCII[name]!(text.replace(/[\u00a1-\uffff]/g, 'x'))

/** OpenAPI's formats for numbers, each as the standard keywords that check it. */
export const NUMBER_FORMATS: Record<string, object> = {
  int32: { multipleOf: 1, minimum: -(2 ** 31), maximum: 2 ** 31 - 1 },
  int64: { multipleOf: 1 },
  uint32: { multipleOf: 1, minimum: 0, maximum: 2 ** 32 - 1 },
  uint64: { multipleOf: 1, minimum: 0 },
  float: {},
  double: {},
}

export const TEXT_FORMATS: Record<string, FormatTest> = {
  ...ASCII,
  base64: ASCII.byte!,
  'idn-email': widened('email'),
  'idn-hostname': widened('hostname'),
  iri: widened('uri'),
  'iri-reference': widened('uri-reference'),
}

/** The keywords that bound a date or a time. `order` is negative if the text comes before the bound. */
export const FORMAT_BOUNDS: Record<string, (order: number) => boolean> = {
  formatMinimum: (order) => order >= 0,
  formatMaximum: (order) => order <= 0,
  formatExclusiveMinimum: (order) => order > 0,
  formatExclusiveMaximum: (order) => order < 0,
}

export const comparisonFor = (format: unknown): Compare | undefined =>
  (AJV_FORMATS[format as string] as { compare?: Compare } | undefined)?.compare
