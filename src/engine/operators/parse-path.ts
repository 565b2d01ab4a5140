import { show } from '../report/show.js'
import { refuse } from '../values/misuse.js'

/** `*` or `[*]` in a pattern: any one key. */
export const ANY_KEY = Symbol('*')
/** `**` in a pattern: any number of keys. At the end of a pattern, it stands for at least one. */
export const ANY_DEPTH = Symbol('**')

export const isWildcard = (key: PropertyKey): key is symbol => key === ANY_KEY || key === ANY_DEPTH

/** Splits a pattern such as `a[*].**.b["c.d"]` into its keys and wildcards. A key in quotes is never a wildcard. */
export function parsePattern(text: string): PropertyKey[] {
  const step = /(?:^|(?<=.)\.)([^.[\]]+)|\[(\d+)\]|\["([^"]*)"\]|\['([^']*)'\]|\[(\*)\]/sy
  const keys: PropertyKey[] = []
  const path = text.replace(/^\./, '')
  do {
    const at = step.lastIndex
    const found = step.exec(path) ?? refuse(`the path ${show(text)} cannot be read from position ${at} on`)
    const [, name = found[5], index, quoted = found[4]] = found
    if (name !== undefined) keys.push(name === '*' ? ANY_KEY : name === '**' ? ANY_DEPTH : name)
    else keys.push(quoted ?? Number(index))
  } while (step.lastIndex < path.length)
  return keys
}

/** Splits a path into its keys, with the wildcards as the plain keys `*` and `**`. */
export const parsePath = (text: string): PropertyKey[] =>
  parsePattern(text).map((key) => (isWildcard(key) ? key.description! : key))
