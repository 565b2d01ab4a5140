// Loads a stored predicate. The data is untrusted, so every field is validated and no code is ever evaluated.
import { currentRunner } from '../../runner-api/find-runner.js'
import { ConditionLink } from '../chain/condition.js'
import { noWords, type Phrase } from '../grammar/phrase.js'
import { type as typeOperator } from '../operators/built-in/types.js'
import { asText, isBytes } from '../operators/bytes.js'
import { msg } from '../operators/message.js'
import { describe, show } from '../report/show.js'
import { type Fields, isError, isObject, isPlain } from '../values/basics.js'
import type { Callable } from '../values/classes.js'
import { isThrownMisuse } from '../values/misuse.js'
import { type Access, type Node, type Selector, recipeOf } from './node.js'
import { customRecipe, testNode } from './operator.js'
import { type Predicate, predicateOf, requirementNode } from './predicate.js'
import { isRecipeName, recipe, takesClass } from './recipes.js'
import { builtInClass, FORMAT, MAX_STORED_DEPTH, UNSTORABLE_OPERATOR, VERSION } from './stored-format.js'

const ODD_NUMBERS = new Set(['NaN', 'Infinity', '-Infinity', '-0'])
const MAX_BIGINT_DIGITS = 100_000

function invalid(why: string): never {
  throw new TypeError(why)
}

function expected(what: string, found: unknown): never {
  invalid(`expected ${what}, but found ${describe(found)}`)
}

const text = (data: unknown): string => (typeof data === 'string' ? data : expected('a string', data))
const list = (data: unknown): unknown[] => (Array.isArray(data) ? data : expected('an array', data))
const pair = (data: unknown): unknown[] => (list(data).length === 2 ? list(data) : expected('a pair', data))

/** Requires an object with exactly these fields. A lost or misspelt field could silently change a verdict. */
function fields(data: unknown, ...names: string[]): Fields {
  const fits =
    isPlain(data) && Object.keys(data).length === names.length && names.every((name) => Object.hasOwn(data, name))
  return fits ? data : expected(`an object with exactly the fields ${names.join(', ')}`, data)
}

const tagIn = (data: unknown, name: string): unknown =>
  isPlain(data) && Object.hasOwn(data, name) ? data[name] : undefined

class PredicateReader {
  private depth = 0

  constructor(private readonly functions: object) {}

  node(data: unknown): Node {
    return this.nested((): Node => {
      const kind = tagIn(data, 'kind')
      switch (kind) {
        case 'test':
          return this.test(data)
        case 'meets': {
          const stored = fields(data, 'kind', 'requirement', 'path', 'getter')
          return requirementNode(this.value(stored.requirement), this.selector(stored))
        }
        case 'and':
        case 'or': {
          const parts = Array.from(list(fields(data, 'kind', 'parts').parts), (part) => this.node(part))
          return parts.length > 0 ? { kind, parts } : invalid(`an "${kind}" has no parts`)
        }
        case 'not':
          return { kind, part: this.node(fields(data, 'kind', 'part').part) }
        case 'onFail':
        case 'onSuccess': {
          const { part, hook } = fields(data, 'kind', 'part', 'hook')
          return { kind, part: this.node(part), hook: this.function(hook) }
        }
        default:
          return expected('a predicate of a known kind', data)
      }
    })
  }

  private nested<T>(read: () => T): T {
    if (++this.depth > MAX_STORED_DEPTH) invalid(`it is nested deeper than ${MAX_STORED_DEPTH} levels`)
    const result = read()
    this.depth--
    return result
  }

  private test(data: unknown): Node {
    const isCustom = tagIn(data, 'custom') !== undefined
    const stored = fields(data, 'kind', isCustom ? 'custom' : 'operator', 'expected', 'path', 'getter')
    const { path, getter } = this.selector(stored)
    const name = text(isCustom ? stored.custom : stored.operator)
    if (isCustom) {
      const given = this.function(name)
      return testNode(recipeOf(given) ?? customRecipe(name, given), [this.value(stored.expected), getter], path)
    }
    if (!isRecipeName(name)) invalid(`there is no operator ${show(name)}`)
    return testNode(recipe(name), [this.value(stored.expected, takesClass(name)), getter], path)
  }

  private selector({ path, getter }: Fields): Selector {
    const access = (step: unknown): Access => {
      if (tagIn(step, 'property') !== undefined) return { property: text(fields(step, 'property').property) }
      if (tagIn(step, 'length') === true) return fields(step, 'length') && { length: true }
      return { at: this.value(fields(step, 'at').at) }
    }
    return { path: Array.from(list(path), access), getter: getter === null ? undefined : this.function(getter) }
  }

  /**
   * Looks up a function by name, in `functions` or among the built-in classes. `Function` compiles its arguments as
   * code, so it is allowed only with `asType`, where it is never called.
   */
  private function(data: unknown, asType = false): Callable {
    const name = text(data)
    const given = Object.hasOwn(this.functions, name) ? (this.functions as Fields)[name] : undefined
    const found = given ?? (name === 'Function' && !asType ? undefined : builtInClass(name))
    return typeof found === 'function'
      ? (found as Callable)
      : invalid(`there is no function ${show(name)} in \`functions\``)
  }

  private value(data: unknown, asType = false): unknown {
    return this.nested(() => {
      if (data === null || typeof data === 'string' || typeof data === 'boolean' || Number.isFinite(data)) return data
      if (Array.isArray(data)) return this.array(data, asType)
      const type = tagIn(data, 'type')
      if (type === 'undefined') return void fields(data, 'type')
      return this.tagged(type, fields(data, 'type', 'value').value, asType)
    })
  }

  private array(data: unknown[], asType: boolean): unknown[] {
    const items = new Array<unknown>(data.length)
    for (const [index, item] of data.entries()) {
      if (tagIn(item, 'type') === 'hole') fields(item, 'type')
      else items[index] = this.value(item, asType)
    }
    return items
  }

  private tagged(type: unknown, data: unknown, asType: boolean): unknown {
    const pairs = (): [unknown, unknown][] =>
      Array.from(list(data), (entry) => pair(entry).map((part) => this.value(part)) as never)
    switch (type) {
      case 'number':
        return ODD_NUMBERS.has(text(data)) ? Number(data) : expected('NaN, an infinity or -0', data)
      case 'bigint':
        return /^-?\d+$/.test(text(data)) && text(data).length <= MAX_BIGINT_DIGITS
          ? BigInt(text(data))
          : expected('the digits of a bigint', data)
      case 'date': {
        const time = this.value(data)
        return typeof time === 'number' ? new Date(time) : expected('a time in milliseconds', data)
      }
      case 'regexp':
        return new RegExp(...(pair(data).map(text) as [string, string]))
      case 'object':
        // `fromEntries` defines properties and does not assign them, so a "__proto__" key stays plain data.
        return Object.fromEntries(pairs().map(([key, item]) => [text(key), item]))
      case 'map':
        return new Map(pairs())
      case 'set':
        return new Set(Array.from(list(data), (item) => this.value(item)))
      case 'function':
        return this.function(data, asType)
      case 'predicate':
        return predicateOf(this.node(data))
      case 'condition':
        return this.condition(list(data))
      default:
        return expected('a known type of value', type)
    }
  }

  /** Rebuilds a condition. The stored words are looked up in the grammar, and are never used as property names. */
  private condition(words: unknown[]): object {
    let phrase = noWords()
    for (const said of words) phrase = typeof said === 'string' ? say(phrase, said) : this.call(phrase, said)
    if (!phrase.finished) invalid('a condition is unfinished')
    return new ConditionLink('should', phrase, currentRunner).expose()
  }

  private call(before: Phrase, said: unknown): Phrase {
    const hasMessage = tagIn(said, 'message') !== undefined
    const { word, args, message } = fields(said, 'word', 'args', ...(hasMessage ? ['message'] : []))
    const phrase = say(before, text(word))
    const operator = phrase.meaning?.operator
    if (operator?.words[0] === UNSTORABLE_OPERATOR) invalid(`\`${UNSTORABLE_OPERATOR}\` is never loaded from data`)
    const values = Array.from(list(args), (argument) => this.value(argument, operator === typeOperator))
    return phrase.call(hasMessage ? [...values, msg(text(message))] : values)
  }
}

function say(phrase: Phrase, word: string): Phrase {
  return phrase.say(word) ?? invalid(`${show(word)} is no word there. If it is a plugin's, call \`use\` first`)
}

function parse(text: string): unknown {
  // A UTF-16 file that was read as UTF-8 has a null character beside each ASCII letter.
  if (text.slice(0, 8).includes('\0'))
    invalid('the text looks like UTF-16. Save the file as UTF-8, or read it as "utf16le"')
  return JSON.parse(text.replace(/^\ufeff/, ''))
}

function read(given: unknown, functions: object): Node {
  const data = typeof given === 'string' ? parse(given) : isBytes(given) ? parse(asText(given)) : given
  if (tagIn(data, 'format') !== FORMAT) expected(`data with the format "${FORMAT}"`, data)
  const version = tagIn(data, 'version')
  if (version !== VERSION) invalid(`it has format version ${show(version)}, and this release reads version ${VERSION}`)
  return new PredicateReader(functions).node(fields(data, 'format', 'version', 'predicate').predicate)
}

/**
 * Rebuilds a predicate from its `toJSON()` data, or from that as text. It never evaluates code: getters, hooks,
 * classes and custom operators are looked up by name in `functions`.
 * @example
 * const isAdult = fromJSON(JSON.stringify(GreaterOrEqualThan(18)))
 */
export function fromJSON<T = unknown>(data: unknown, options: { readonly functions?: object } = {}): Predicate<T> {
  const functions: unknown = isObject(options) ? (options.functions ?? {}) : undefined
  if (!isObject(functions)) throw new TypeError('fromJSON takes its functions as { functions: { name: fn } }.')
  try {
    return predicateOf(read(data, functions))
  } catch (thrown) {
    const why = isThrownMisuse(thrown) ? thrown.misuse : isError(thrown) ? thrown.message : show(thrown)
    throw new TypeError(`The predicate cannot be loaded: ${why.replace(/\.$/, '')}.`, { cause: thrown })
  }
}
