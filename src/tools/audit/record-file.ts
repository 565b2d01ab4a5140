// Reads files and writes a test file's record, without calling anything that a test may be spying on, such as `fs.writeFileSync`.
import { closeSync, mkdtempSync, openSync, readFileSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { type FileRecord, RECORD_NAME } from './records.js'

// Jest gives all the test files of a process the same `node:fs`, so the functions are kept from the first file's set-up.
const real = { closeSync, join, mkdtempSync, openSync, readFileSync, stringify: JSON.stringify, writeSync }

/** A file's text, or `undefined` if it cannot be read now. */
export function textOf(file: string): string | undefined {
  try {
    return real.readFileSync(file, 'utf8')
  } catch {
    return undefined
  }
}

/**
 * Gives a function that adds a record to a new file, in a folder of its own. It appends, as truncating a file is slow.
 * A write may fail, as under mock-fs. Each record is whole, so a later one makes up for it, or the command sees no end.
 */
export function recordWriter(folder: string): (record: FileRecord) => void {
  let path: string | undefined
  return (record) => {
    try {
      path ??= real.join(real.mkdtempSync(real.join(folder, 'file-')), RECORD_NAME)
      const descriptor = real.openSync(path, 'a')
      real.writeSync(descriptor, `\n${real.stringify(record)}`)
      real.closeSync(descriptor)
    } catch {
      // A failed write must not fail the user's test.
    }
  }
}
