// For each kind of value, a function from 1 or 2 to a new value. Two values from the same number are alike.
import { createSecretKey } from 'node:crypto'
import { Temporal } from '@js-temporal/polyfill'
import { Decimal128, Long, ObjectId } from 'bson'
import Decimal from 'decimal.js'
import { transformSync } from 'esbuild'
import { use, valueType } from 'expect-grappa'
import * as Immutable from 'immutable'
import { JSDOM } from 'jsdom'
import { DateTime } from 'luxon'
import { observable } from 'mobx'
import { createElement } from 'react'
import { happyWindow } from 'libraries'
import { reactive, ref } from 'vue'

export class Money {
  #cents
  constructor(cents) {
    this.#cents = cents
  }

  get cents() {
    return this.#cents
  }

  add(cents) {
    this.#cents += cents
  }
}

const hiding = (members) => `class Hiding { #n; constructor(n) { this.#n = n } ${members} }`
const make = (source) => new Function(`${source}; return Hiding`)()
const compiled = (options) => make(transformSync(hiding('label = "a"; get n() { return this.#n }'), options).code)
const instanceOf = (Class) => (n) => new Class(n)

const secrets = new WeakMap()
function OldStyle(n) {
  secrets.set(this, n)
}
OldStyle.prototype.toString = function () {
  return `no. ${secrets.get(this)}`
}

class CodedError extends Error {
  #code
  constructor(code) {
    super('failed')
    this.#code = code
  }

  get code() {
    return this.#code
  }
}

use(
  valueType({
    name: 'DateTime',
    test: (value) => DateTime.isDateTime(value),
    content: (date) => date.toISO(),
    show: (date) => date.toISO(),
    compare: (a, b) => a - b,
  }),
)

export const { window } = new JSDOM()
export const day = (n) => DateTime.utc(2020, 1, n)
const Row = Immutable.Record({ id: 0 })

export function html(text, { document } = window) {
  return Object.assign(document.createElement('div'), { innerHTML: text }).firstChild
}

function formWith(n, { FormData } = globalThis) {
  const form = new FormData()
  for (const value of ['a', `b${n}`]) form.append('key', value)
  return form
}

function controller(n, { AbortController } = globalThis) {
  const made = new AbortController()
  if (n === 2) made.abort('why')
  return made
}

function argumentsOf() {
  return arguments
}

export const SAMPLES = {
  number: (n) => n,
  text: (n) => `text ${n}`,
  array: (n) => [0, n],
  record: (n) => ({ n }),
  Set: (n) => new Set([{ n }]),
  Map: (n) => new Map([['a', { n }]]),
  Date: (n) => new Date(n),
  RegExp: (n) => new RegExp(`a{${n}}`),
  'boxed number': (n) => Object(n),
  Error: (n) => new Error('failed', { cause: n }),
  Buffer: (n) => Buffer.from([0, n]),
  ArrayBuffer: (n) => new Uint8Array([n]).buffer,
  DataView: (n) => new DataView(new Uint8Array([n]).buffer),
  Float64Array: (n) => new Float64Array([n]),
  arguments: (n) => argumentsOf(n),
  URL: (n) => new URL(`https://example.com/${n}`),
  URLSearchParams: (n) => new URLSearchParams(`r=0&r=${n}`),
  Headers: (n) => new Headers({ 'X-Id': n }),
  FormData: formWith,
  'private field with a getter': instanceOf(Money),
  'private field with toJSON': instanceOf(make(hiding('toJSON() { return { n: this.#n } }'))),
  'private field with valueOf': instanceOf(make(hiding('valueOf() { return this.#n }'))),
  'private field with toString': instanceOf(make(hiding('toString() { return `#${this.#n}` }'))),
  'private field with iteration': instanceOf(make(hiding('*[Symbol.iterator]() { yield this.#n }'))),
  'private field, compiled': instanceOf(compiled({ target: 'es2020' })),
  'private field, compiled and minified': instanceOf(compiled({ target: 'es2020', minify: true })),
  'state in a WeakMap': instanceOf(OldStyle),
  'error with a private field': instanceOf(CodedError),
  'Intl.Locale': (n) => new Intl.Locale(['de', 'ja'][n - 1]),
  'Intl.NumberFormat': (n) => new Intl.NumberFormat('en', { minimumFractionDigits: n }),
  'secret key': (n) => createSecretKey(Buffer.from([n])),
  AbortController: controller,
  'Temporal.PlainDate': (n) => new Temporal.PlainDate(2020, 1, n),
  'Temporal.Duration': (n) => Temporal.Duration.from({ hours: n }),
  'Immutable.List': (n) => Immutable.List([{ n }]),
  'Immutable.Set': (n) => Immutable.Set([0, n]),
  'Immutable.OrderedSet': (n) => Immutable.OrderedSet([n, 3 - n]),
  'Immutable.Map': (n) => Immutable.Map({ a: 0, b: n }),
  'Immutable.Record': (id) => Row({ id }),
  'MobX map': (n) => observable.map({ a: n }),
  'MobX set': (n) => observable.set([n]),
  'MobX object': (n) => observable({ list: [n] }),
  'Vue reactive': (n) => reactive({ map: new Map([['a', n]]) }),
  'Vue ref': (n) => ref({ n }),
  Decimal: (n) => new Decimal(`19.9${n}`),
  ObjectId: (n) => new ObjectId(String(n).repeat(24)),
  Long: (n) => Long.fromNumber(n),
  Decimal128: (n) => Decimal128.fromString(`${n}.5`),
  'Luxon, as a value type': day,
  'React element': (n) => createElement('ul', null, createElement('li', { id: n }, 'text')),
  'jsdom element': (n) => html(`<ul><li>a</li><li>${n}</li></ul>`),
  'jsdom text': (n) => window.document.createTextNode(n),
  'jsdom event': (n) => new window.CustomEvent('saved', { detail: n }),
  'jsdom FormData': (n) => formWith(n, window),
  'jsdom AbortController': (n) => controller(n, window),
  ...(happyWindow && {
    'happy-dom element': (n) => html(`<p class="c${n}">text</p>`, happyWindow),
    'happy-dom Headers': (n) => new happyWindow.Headers({ 'X-Id': n }),
    'happy-dom FormData': (n) => formWith(n, happyWindow),
  }),
}
