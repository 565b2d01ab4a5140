// Explains a failure of the runner's `toHaveProperty`.
import type { FailedRun } from '../../runner-api/matcher-run.js'
import { showPath } from '../report/leaves.js'
import { hintAtKey, propertyNames } from '../report/item-hints.js'
import { show, showAccess } from '../report/show.js'
import { typosOf } from '../report/spelling.js'
import { type Fields, isIndex, isReference } from '../values/basics.js'
import type { Comparison } from './comparison.js'
import { type Finding, hint, plain } from './finding.js'

/** The keys of a path. The result is `undefined` for a text that Jest and Vitest may read in different ways. */
function keysOf(path: unknown, subject: unknown): string[] | undefined {
  if (Array.isArray(path)) return path.every((key) => typeof key !== 'symbol') ? path.map(String) : undefined
  if (typeof path !== 'string' || !/^([^.[\]\\]+|\[\d+\])(\.[^.[\]\\]+|\[\d+\])*$/.test(path)) return undefined
  const keys = path.split(/[.[\]]/).filter((key) => key !== '')
  return keys.length > 1 && Object.hasOwn(Object(subject) as object, path) ? undefined : keys
}

export function explainProperty({ subject, args }: FailedRun, comparison: Comparison): Iterable<Finding> {
  const keys = keysOf(args[0], subject)
  if (!keys) return []
  let [value, path] = [subject, '']
  for (const key of keys) {
    if (!isReference(value)) {
      const isPrinted = path === '' || comparison.printed.includes('Received path')
      return key in Object(value) ? [] : [{ text: `${showPath(path)} is ${show(value, 60)}`, isHint: !isPrinted }]
    }
    const holder: Fields = value
    path += showAccess(Array.isArray(holder) && isIndex(key) ? Number(key) : key)
    if (!(key in holder)) {
      const near = hintAtKey(key, typosOf(key, propertyNames(holder)))
      if (!near && keys.length === 1) return []
      return [(near ? hint : plain)(`${showPath(path)} is missing${near}`)]
    }
    value = holder[key]
    if (!comparison.isAsSeen(holder, key, value)) return []
  }
  return args.length > 1 ? comparison.differences(value, args[1], path) : []
}
