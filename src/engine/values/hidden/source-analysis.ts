// Finds out what a getter or a method does by matching patterns in its source text. Running the member would tell more,
// but could change the object. A "store" is a WeakMap that holds state for each instance.

/** What the source of one getter or method shows about its behaviour. */
export interface SourceAnalysis {
  /** The members of `this` that the source names. */
  readonly names: readonly string[]
  /** The property paths that the source follows from `this`: `["state", "cache"]` for `this.state.cache`. */
  readonly paths: readonly (readonly string[])[]
  /** Whether the member reads properties that its source does not name, as in `this[key]` or `Object.keys(this)`. */
  readonly computesNames: boolean
  /** Whether the member passes `this` to another function, which may keep state for the object. */
  readonly letsThisEscape: boolean
  /** Whether the member is certain to use a WeakMap, a compiled private field or native code. */
  readonly reachesStore: boolean
  /** Whether the member may write to any object. */
  readonly writes: boolean
  /** Whether the member assigns to hidden state, like a getter that computes its result on first use. */
  readonly isLazy: boolean
  /** Whether the member consumes what it reads, as `this.#rows.shift()` does. */
  readonly consumes: boolean
  /** Whether the source has the word `stack`, so that the member's result may include a stack trace. */
  readonly mentionsStack: boolean
  /** The expressions that read state, such as `this.#id`. It is undefined if `this` is also used in another way. */
  readonly reads: readonly string[] | undefined
}

const NAME = String.raw`[\w$]+`
const pattern = (text: TemplateStringsArray, ...parts: string[]): RegExp => new RegExp(String.raw(text, ...parts), 'g')
const has = (source: string, wanted: RegExp): boolean => source.search(wanted) !== -1
const firstGroups = (source: string, wanted: RegExp): string[] => Array.from(source.matchAll(wanted), (one) => one[1]!)

const MEMBER = pattern`\b(?:this|super)\s*\??\.\s*(${NAME})`
const PATH = pattern`\bthis((?:\??\.${NAME})+)`
const DESTRUCTURED = /\{([^{}]*)\}\s*=\s*this\b(?!\s*[.?[])/g
const REFLECTED = /\b(?:Object|Reflect)\.\w+\(\s*this\b/g
const COMPUTED = /\bthis\s*(?:\?\.)?\[|\.get\(\s*this\./g
const ITERATED = /\.\.\.this\b(?!\s*[.?[])|\bof\s+this\s*\)|Array\.from\(\s*this\s*[,)]/g
const HARMLESS_THIS =
  /\b(?:Object|Reflect|Array|JSON)\.\w+\(\s*this\b|\.bind\(\s*this\b|[=!]=\s*this\b|\}\s*=\s*this\b/g
const BARE_THIS = /[(,=:?[|&]\s*this\s*(?:[,);:\]}|&\r\n]|\?(?!\.))/g

/** How esbuild, TypeScript, Babel and SWC name their helpers for private fields. */
const PRIVATE_HELPER = String.raw`(?:__private(?:Get|Set)|classPrivateField(?:Get|Set|Init|Loose)|_class_private_field_)\w*`
const STORE = pattern`${PRIVATE_HELPER}|\.[gs]et\(\s*_?this\s*[,)]`
/** A read or write of a store. It excludes TypeScript's calls of private methods ("m") and accessors ("a"). */
const STORE_ACCESS = pattern`(?:${PRIVATE_HELPER}|\.[gs]et)\(\s*this\b(?![^()]*["'][ma]["'])`
const NATIVE = /\{\s*\[native code\]\s*\}$/

const ASSIGNMENT = String.raw`\s*(?:\?\?|\|\||&&|[-+*/])?=(?![=>])`
const WRITE = pattern`(?:\.#?${NAME}|\])${ASSIGNMENT}|\+\+|--|\bdelete\b|\.(?:set|add|push|unshift|sort|reverse|clear|assign|defineProperty)\(`
const LAZY = pattern`\.#${NAME}\s*(?:\?\?|\|\|)?=(?![=>])|__privateSet|classPrivateFieldSet|\.set\(\s*this\s*,`

const TAKES = String.raw`\??\.(?:(?:shift|pop|dequeue)\(\s*\)|splice\()`
const ENDS = String.raw`\??\.(?:next\(\s*\)\s*\.(?:value|done)|(?:getReader|getWriter|digest|final)\()`
/** A call that consumes state. Taking an item does not count if the source also adds one, as in a peek or a refill. */
const USES_UP = String.raw`(?:${TAKES}(?![^]*\.(?:push|unshift)\()(?<!\.(?:push|unshift)\([^]*)|${ENDS})`
/** An expression for state: `this.#rows`, `this.rows`, `store.get(this).rows` or `__privateGet(this, _rows)`. */
const STATE = String.raw`\bthis(?:\s*(?:,[^()]*)?\)|\.#?${NAME}|\[[^\]]*\])(?:\??\.#?${NAME})*`
const CONSUMING = [
  pattern`${STATE}${USES_UP}`,
  pattern`\b(${NAME})\s*=\s*${STATE}\s*[;,\n][^]*\b\1${USES_UP}`,
  // A stream, or the body of a request or a response, can be read only once.
  pattern`\bthis\.#?[\w$]*(?:[sS]tream|[rR]eader)\.read\(|\bthis\.#?[\w$]*(?:[rR]es|[rR]eq)[\w$]*\.(?:text|json|arrayBuffer)\(\)`,
  // A counter: `return this.#next++`.
  pattern`\breturn\s+(?:${STATE}(?:\+\+|--)|(?:\+\+|--)\s*this\.)`,
  // A buffer that is drained: `const rows = this.#rows; this.#rows = []`.
  pattern`=\s*(?:\[\.\.\.)?this\.(#?${NAME})(?:\]|\.slice\(\))?\s*[;\n]\s*this\.\1(?:\s*=\s*(?:\[\]|''|""|null|0)\s*[;\n]|\.length\s*=\s*0|\.clear\(\))`,
]
const CONSUMING_ANYTHING = pattern`[\w$]${USES_UP}`

export const isNative = (source: string): boolean => NATIVE.test(source)

/** Whether the source keeps state in a WeakMap, or in private fields that were compiled to WeakMaps. */
export const usesStore = (source: string): boolean => has(source, STORE)

export const hasCompiledFields = (source: string): boolean => has(source, pattern`${PRIVATE_HELPER}`)

/** Whether the source uses `this` as a value, as in `f(this)`, except in harmless ways such as `.bind(this)`. */
export const letsThisEscape = (source: string): boolean => has(source.replace(HARMLESS_THIS, ''), BARE_THIS)

/** Whether the source passes `this` to anything besides a WeakMap or a helper for compiled private fields. */
export const letsThisEscapeBeyondStores = (source: string): boolean => letsThisEscape(source.replace(STORE_ACCESS, ''))

/** Whether the source consumes any value. It suits a function whose state is in a closure, and not on `this`. */
export const consumesAnything = (source: string): boolean => has(source, CONSUMING_ANYTHING)

export const iteratesThis = (source: string): boolean => has(source, ITERATED)

export function namesIn(source: string): string[] {
  const destructured = firstGroups(source, DESTRUCTURED).flatMap((names) => names.match(/[\w$]+/g) ?? [])
  return [...firstGroups(source, MEMBER), ...destructured]
}

/** Analyses one member. `sources` holds its source, and the source of every member that it uses. */
export function analyseSource(sources: readonly string[]): SourceAnalysis {
  const source = sources.join('\n')
  return {
    names: [...new Set(namesIn(source))],
    paths: [...new Set([...firstGroups(source, PATH), ...namesIn(source)])].map((path) => path.match(/[\w$]+/g)!),
    computesNames: has(source, COMPUTED) || has(source, REFLECTED),
    letsThisEscape: letsThisEscape(source),
    reachesStore: usesStore(source) || sources.some(isNative),
    writes: has(source, WRITE) || letsThisEscape(source),
    isLazy: has(source, LAZY),
    consumes: sources.some((one) => CONSUMING.some((way) => has(one, way))),
    reads: readsIn(source),
    mentionsStack: /\bstack\b/.test(source),
  }
}

const PRIVATE_NAME = pattern`\.(#${NAME})`
const PRIVATE_FIELD = pattern`[{;}\n]\s*(#${NAME})(?=\s*[=;}]|[ \t\r]*(?:\n|\/[/*]))`
const PRIVATE_STATIC = pattern`\bstatic\s+(?:(?:async|get|set)\s+)?(#${NAME})`
const WEAK_MAP = pattern`(${NAME})\.set\(\s*_?this\s*,`
const COMPILED_FIELD = pattern`${PRIVATE_HELPER}\(\s*this\s*,\s*(${NAME})\s*,(?!\s*["'][ma]["'])`

/** The private names (`#id`) of the fields and methods that a source uses. */
export const privateNamesIn = (source: string): string[] => firstGroups(source, PRIVATE_NAME)

export const staticNamesIn = (classSource: string): string[] => firstGroups(classSource, PRIVATE_STATIC)

/** The private instance fields of a class. A name that is never used is skipped, as it may be a colour (`#fff`). */
export function privateFieldsIn(classSource: string): string[] {
  const used = new Set(privateNamesIn(classSource))
  return firstGroups(classSource, PRIVATE_FIELD).filter((name) => used.has(name))
}

/** The names of the WeakMaps that a class keeps state in. */
export function storesIn(classSource: string): string[] {
  return [...firstGroups(classSource, WEAK_MAP), ...firstGroups(classSource, COMPILED_FIELD)]
}

const READ = String.raw`this\.#?${NAME}|[\w$.]+\(\s*this\s*(?:,[^()]*)?\)(?:\.${NAME}(?![\w$(]))?`
const EVERY_READ = pattern`(${READ})`
const RETURNED_READ = pattern`\breturn\s+(${READ})\s*;?\s*\}$`

function readsIn(source: string): string[] | undefined {
  const rest = source.replace(EVERY_READ, '')
  const isOpaque = letsThisEscape(rest) || has(rest, COMPUTED) || has(rest, DESTRUCTURED) || isNative(source)
  return isOpaque ? undefined : firstGroups(source, EVERY_READ)
}

/** The state that a member returns unchanged from its only `return`: `this.#id` for `return this.#id`. */
export function returnedRead(source: string): string | undefined {
  return source.split(/\breturn\b/).length === 2 ? firstGroups(source, RETURNED_READ)[0] : undefined
}
