// Looks up what is at a path, and explains why if nothing is there. Nothing here writes to the disk.
import { isUtf8 } from 'node:buffer'
import type { Stats } from 'node:fs'
import { basename, dirname, isAbsolute, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type Definition, should, type Verdict } from '../../entries/index.js'
import { reasonsAgainst } from '../reasons.js'
import type { CheckContext } from '../types.js'
import { pathOrContent } from './doubts.js'
import { currentFs } from './file-system.js'

const MAX_NAMES = 20
const NOT_THERE = ['ENOENT', 'ENOTDIR', 'ELOOP']

/** Thrown when a question about a path cannot be answered. `onPath` turns it into misuse. */
export class Unanswerable extends Error {
  constructor(
    message: string,
    readonly fix?: string,
  ) {
    super(message)
  }
}

export const quoted = (path: string): string => JSON.stringify(path)
export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code

function pathOf(subject: unknown, { show }: CheckContext): string {
  const href = typeof subject === 'string' ? subject : (Object(subject) as { href?: unknown }).href
  if (typeof href === 'string' && href.startsWith('file://')) return fileURLToPath(href)
  if (typeof subject === 'string' && subject !== '' && !subject.includes('\0')) return subject
  throw new Unanswerable(`the subject is ${show(subject)}, not a path or a file URL`)
}

/**
 * The definition of an operator whose subject is a path or a file URL. `judge` is given the subject as a path. File
 * system errors become misuse.
 */
export function onPath(
  words: string[],
  judge: (path: string, args: readonly unknown[], context: CheckContext) => Verdict,
): Definition {
  const check: Definition['check'] = (subject, args, context) => {
    try {
      return judge(pathOf(subject, context), args, context)
    } catch (error) {
      if (error instanceof Unanswerable) return { misuse: error.message, fix: error.fix }
      if (codeOf(error) === undefined) throw error
      const { path = String(subject) } = error as NodeJS.ErrnoException
      return {
        misuse: `${quoted(path)} cannot be read (${codeOf(error)!}), so it is not known what is there`,
        fix: /^(EACCES|EPERM)$/.test(codeOf(error)!)
          ? 'Check the permissions of it, and of the folders above it.'
          : undefined,
      }
    }
  }
  return { words, takes: 'a path or a file URL', check }
}

/**
 * Refuses a path that stands for a name that is not UTF-8. Node lists such a name with U+FFFD in it, and cannot find
 * the entry by that text, so it would wrongly seem absent.
 */
function refuseLossyName(path: string): void {
  const end = /\ufffd[^\\/]*/.exec(path)
  const lossy = end ? path.slice(0, end.index + end[0].length) : undefined
  if (lossy === undefined || !statsAt(dirname(lossy))?.isDirectory()) return
  const names = currentFs().readdirSync(dirname(lossy), 'buffer')
  if (names.some((name) => !isUtf8(name) && String(name) === basename(lossy)))
    throw new Unanswerable(
      `the name of ${quoted(lossy)} is not UTF-8, so no text is its path`,
      'Use `tree` on the folder above it.',
    )
}

export function statsAt(path: string, links: 'followed' | 'not followed' = 'followed'): Stats | undefined {
  try {
    return links === 'followed' ? currentFs().statSync(path) : currentFs().lstatSync(path)
  } catch (error) {
    if (!NOT_THERE.includes(codeOf(error)!)) throw error
    refuseLossyName(path)
    return undefined
  }
}

export function kindOf(stats: Stats): string {
  if (stats.isFile()) return 'a file'
  if (stats.isDirectory()) return 'a folder'
  return stats.isSymbolicLink() ? 'a link' : stats.isFIFO() ? 'a pipe' : stats.isSocket() ? 'a socket' : 'a device'
}

function explainFolder(folder: string, name: string): string[] {
  let names: string[]
  try {
    names = currentFs().readdirSync(folder).sort()
  } catch (error) {
    return [`the nearest folder is ${quoted(folder)}, which cannot be listed (${codeOf(error)!})`]
  }
  const listed =
    names.slice(0, MAX_NAMES).map(quoted).join(', ') +
    (names.length > MAX_NAMES ? `, and ${names.length - MAX_NAMES} more` : '')
  // The reasons of the `key` operator point out near spellings and letter case, so they are reused for the file names.
  const missing = reasonsAgainst(Object.fromEntries(names.map((one) => [one, true])), should.have.key(name))
  return [
    ...missing,
    `the nearest folder is ${quoted(folder)}, which ${names.length > 0 ? `has ${listed}` : 'is empty'}`,
  ]
}

export function explainAbsence(path: string): string[] {
  // A mocked file system may have its own working folder, so `process.cwd()` is not used.
  let missing = isAbsolute(path) ? resolve(path) : resolve(currentFs().realpathSync('.'), path)
  // Climb to the first segment of the path that is missing, and explain that one.
  while (missing !== dirname(missing) && !statsAt(dirname(missing))) missing = dirname(missing)
  const parent = dirname(missing)
  const above = statsAt(parent)!
  if (!above.isDirectory()) return [`${quoted(parent)} is ${kindOf(above)}, so nothing is below it`]
  const isLink = statsAt(missing, 'not followed')?.isSymbolicLink()
  return isLink
    ? [`${quoted(missing)} is a broken link to ${quoted(currentFs().readlinkSync(missing))}`]
    : explainFolder(parent, basename(missing))
}

/**
 * The verdict on the entry at a path. `wanted` and `found` describe it for the report; `found` defaults to the entry's
 * type, such as "a folder".
 */
export function judgeEntry(
  path: string,
  stats: Stats | undefined,
  pass: boolean,
  wanted: string,
  found?: string,
): Verdict & { pass: boolean } {
  const got = `${stats ? kindOf(stats) : 'nothing'} at ${quoted(path)}`
  const explain = () => ({
    reasons: stats ? [`it is ${found ?? kindOf(stats)}`] : explainAbsence(path),
    expected: wanted,
    opposite: `anything but ${wanted}`,
    obvious: [wanted, `anything but ${wanted}`, got, ...(pass && !found ? [`it is ${wanted}`] : [])],
    got,
  })
  return { pass, explain, doubtNext: stats && pathOrContent(path, stats) }
}
