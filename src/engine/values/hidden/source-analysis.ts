// What the source text of a getter or a method tells about it. Running it would tell more, but may change the object.

/** What one member does. */
export interface SourceAnalysis {
  /** The members of `this` that it names. */
  readonly names: readonly string[]
  /** The ways that it takes from `this`: `["state", "cache"]` for `this.state.cache`. */
  readonly paths: readonly (readonly string[])[]
  /** Whether it reads members under names that its source does not show. */
  readonly computesNames: boolean
  /** Whether it hands `this` to another function, which may keep state for it. */
  readonly passesThis: boolean
  /** Whether it surely reaches a WeakMap, a compiled private field, or the inside of the engine. */
  readonly reachesStore: boolean
  /** Whether it may write to an object. */
  readonly writes: boolean
  /** Whether it assigns to hidden state, as a getter does that makes its result on first use. */
  readonly isLazy: boolean
  /** Whether it uses up what it reads: `this.#rows.shift()`. */
  readonly consumes: boolean
  readonly mentionsStack: boolean
  /** The expressions by which it reads state, or `undefined` if it also gets at `this` in some other way. */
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
/** TypeScript calls a private method or accessor through the same helper, marked "m" or "a". */
const STORE_ACCESS = pattern`(?:${PRIVATE_HELPER}|\.[gs]et)\(\s*this\b(?![^()]*["'][ma]["'])`
const NATIVE = /\{\s*\[native code\]\s*\}$/

const ASSIGNMENT = String.raw`\s*(?:\?\?|\|\||&&|[-+*/])?=(?![=>])`
const WRITE = pattern`(?:\.#?${NAME}|\])${ASSIGNMENT}|\+\+|--|\bdelete\b|\.(?:set|add|push|unshift|sort|reverse|clear|assign|defineProperty)\(`
const LAZY = pattern`\.#${NAME}\s*(?:\?\?|\|\|)?=(?![=>])|__privateSet|classPrivateFieldSet|\.set\(\s*this\s*,`

const TAKES = String.raw`\??\.(?:(?:shift|pop|dequeue)\(\s*\)|splice\()`
const ENDS = String.raw`\??\.(?:next\(\s*\)\s*\.(?:value|done)|(?:getReader|getWriter|digest|final)\()`
/** Unless it puts something in as well, as a getter does that peeks or refills. */
const USES_UP = String.raw`(?:${TAKES}(?![^]*\.(?:push|unshift)\()(?<!\.(?:push|unshift)\([^]*)|${ENDS})`
/** `this.#rows`, `this.rows`, `store.get(this).rows` or `__privateGet(this, _rows)`. */
const STATE = String.raw`\bthis(?:\s*(?:,[^()]*)?\)|\.#?${NAME}|\[[^\]]*\])(?:\??\.#?${NAME})*`
const CONSUMING = [
  pattern`${STATE}${USES_UP}`,
  pattern`\b(${NAME})\s*=\s*${STATE}\s*[;,\n][^]*\b\1${USES_UP}`,
  // A stream or a body can be read once.
  pattern`\bthis\.#?[\w$]*(?:[sS]tream|[rR]eader)\.read\(|\bthis\.#?[\w$]*(?:[rR]es|[rR]eq)[\w$]*\.(?:text|json|arrayBuffer)\(\)`,
  // It hands out numbers.
  pattern`\breturn\s+(?:${STATE}(?:\+\+|--)|(?:\+\+|--)\s*this\.)`,
  // It takes what there is, and leaves nothing.
  pattern`=\s*(?:\[\.\.\.)?this\.(#?${NAME})(?:\]|\.slice\(\))?\s*[;\n]\s*this\.\1(?:\s*=\s*(?:\[\]|''|""|null|0)\s*[;\n]|\.length\s*=\s*0|\.clear\(\))`,
]
const CONSUMING_ANYTHING = pattern`[\w$]${USES_UP}`

export const isNative = (source: string): boolean => NATIVE.test(source)

/** Whether it keeps state in a WeakMap, or in private fields that were compiled to one. */
export const usesStore = (source: string): boolean => has(source, STORE)

export const hasCompiledFields = (source: string): boolean => has(source, pattern`${PRIVATE_HELPER}`)

export const passesThis = (source: string): boolean => has(source.replace(HARMLESS_THIS, ''), BARE_THIS)

/** Whether it hands `this` to more than a WeakMap or a compiled private field. */
export const passesThisOn = (source: string): boolean => passesThis(source.replace(STORE_ACCESS, ''))

/** For a function whose state is in a closure, and so has no `this` before it. */
export const consumesAnything = (source: string): boolean => has(source, CONSUMING_ANYTHING)

export const iteratesThis = (source: string): boolean => has(source, ITERATED)

export function namesIn(source: string): string[] {
  const destructured = firstGroups(source, DESTRUCTURED).flatMap((names) => names.match(/[\w$]+/g) ?? [])
  return [...firstGroups(source, MEMBER), ...destructured]
}

/** `sources` are those of a member, and of all the members that it leads to. */
export function analyseSource(sources: readonly string[]): SourceAnalysis {
  const source = sources.join('\n')
  return {
    names: [...new Set(namesIn(source))],
    paths: [...new Set([...firstGroups(source, PATH), ...namesIn(source)])].map((path) => path.match(/[\w$]+/g)!),
    computesNames: has(source, COMPUTED) || has(source, REFLECTED),
    passesThis: passesThis(source),
    reachesStore: usesStore(source) || sources.some(isNative),
    writes: has(source, WRITE) || passesThis(source),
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

/** The private names that a source uses, of fields and of methods. */
export const privateNamesIn = (source: string): string[] => firstGroups(source, PRIVATE_NAME)

export const staticNamesIn = (classSource: string): string[] => firstGroups(classSource, PRIVATE_STATIC)

/** The private fields of a class's instances. A name that is never used may be a colour in a string. */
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
  const isOpaque = passesThis(rest) || has(rest, COMPUTED) || has(rest, DESTRUCTURED) || isNative(source)
  return isOpaque ? undefined : firstGroups(source, EVERY_READ)
}

/** The expression that a member returns as it is, if it does nothing else with it: `this.#id`. */
export function returnedRead(source: string): string | undefined {
  return source.split(/\breturn\b/).length === 2 ? firstGroups(source, RETURNED_READ)[0] : undefined
}
