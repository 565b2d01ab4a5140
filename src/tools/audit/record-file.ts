// Reads files and writes a test file's record, without calling anything that a test may be spying on, such as `fs.writeFileSync`.
import { randomUUID } from 'node:crypto'
import { closeSync, openSync, readFileSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import type { FileRecord } from './records.js'

const FUNCTIONS = { closeSync, join, openSync, randomUUID, readFileSync, stringify: JSON.stringify, writeSync }
// Jest gives all the test files of a process the same `node:fs`, so the functions are kept from the first file's set-up.
const real = ((globalThis as Record<symbol, typeof FUNCTIONS>)[Symbol.for('expect-grappa.unspied')] ??= FUNCTIONS)

/** A file's text, or `undefined` if it cannot be read now. */
export function textOf(file: string): string | undefined {
  try {
    return real.readFileSync(file, 'utf8')
  } catch {
    return undefined
  }
}

/** Gives a function that writes a record to a new file in the folder, each time in the place of the last. */
export function recordWriter(folder: string): (record: FileRecord) => void {
  const path = real.join(folder, `${real.randomUUID()}.json`)
  return (record) => {
    const descriptor = real.openSync(path, 'w')
    real.writeSync(descriptor, real.stringify(record))
    real.closeSync(descriptor)
  }
}
