import { show } from '../report/show.js'
import { refuse } from '../values/misuse.js'

/** Splits a path such as `a.b[0]["c.d"]` into its keys. With `wildcards`, `[*]` is read as the key `*`. */
export function parsePath(text: string, wildcards = false): PropertyKey[] {
  const step = /(?:^|(?<=.)\.)([^.[\]]+)|\[(\d+)\]|\["([^"]*)"\]|\['([^']*)'\]|\[(\*)\]/sy
  const keys: PropertyKey[] = []
  const path = text.replace(/^\./, '')
  do {
    const at = step.lastIndex
    const found = step.exec(path)
    if (!found || (found[5] && !wildcards)) refuse(`the path ${show(text)} cannot be read from position ${at} on`)
    keys.push(found[2] === undefined ? (found[1] ?? found[3] ?? found[4] ?? found[5]!) : Number(found[2]))
  } while (step.lastIndex < path.length)
  return keys
}
