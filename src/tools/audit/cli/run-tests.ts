// Runs the user's command with the recorder switched on, and collects the records of its test files.
import { spawn } from 'node:child_process'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { AUDIT_VARIABLES } from '../../../runner-api/audit-variables.js'
import { type FileRecord, RECORD_NAME } from '../records.js'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const
const POLL_MS = 250

export interface TestRun {
  /** The command's exit status, or the signal that ended it. */
  readonly status: number | NodeJS.Signals
  /** The signal that we were sent, and have passed on. */
  readonly interruptedBy: NodeJS.Signals | undefined
  readonly records: readonly FileRecord[]
}

function recordIn(folder: string): FileRecord {
  try {
    return JSON.parse(readFileSync(join(folder, RECORD_NAME), 'utf8').split('\n').at(-1)!) as FileRecord
  } catch {
    return { file: '', stage: 'begun' }
  }
}

/** Gives each test file's record to `listener` once, soon after the file has ended. */
function pollRecords(folder: string, listener: (record: FileRecord) => void): NodeJS.Timeout {
  const ended = new Set<string>()
  return setInterval(() => {
    // The user's command may empty the folder for temporary files.
    for (const name of existsSync(folder) ? readdirSync(folder) : []) {
      const record = ended.has(name) ? undefined : recordIn(join(folder, name))
      if (record?.stage !== 'ended') continue
      ended.add(name)
      listener(record)
    }
  }, POLL_MS)
}

/**
 * Runs the user's command, and rejects if it cannot be started. With `keepsStdoutFree`, all the command's output goes to stderr. `onFileEnd` hears
 * of test files while the command runs, and may miss the last ones.
 */
export async function runTests(
  [program, ...args]: readonly string[],
  recorder: string,
  keepsStdoutFree: boolean,
  onFileEnd: (record: FileRecord) => void,
): Promise<TestRun> {
  let interruptedBy: NodeJS.Signals | undefined
  let child: ReturnType<typeof spawn> | undefined
  const passOn = (signal: NodeJS.Signals): void => void child?.kill((interruptedBy = signal))
  for (const signal of SIGNALS) process.on(signal, passOn)
  const folder = mkdtempSync(resolve(tmpdir(), 'expect-grappa-audit-'))
  const poll = pollRecords(folder, onFileEnd)
  try {
    const status = await new Promise<TestRun['status']>((fulfil, reject) => {
      child = spawn(program!, args, {
        stdio: ['inherit', keepsStdoutFree ? process.stderr : 'inherit', 'inherit'],
        env: { ...process.env, [AUDIT_VARIABLES.script]: recorder, [AUDIT_VARIABLES.folder]: folder },
        // On Windows, `npm` and `npx` are batch files.
        shell: process.platform === 'win32',
      })
      child.on('error', reject).on('exit', (code, signal) => fulfil(signal ?? code!))
    })
    const records = interruptedBy ? [] : readdirSync(folder).map((name) => recordIn(join(folder, name)))
    return { status, interruptedBy, records }
  } finally {
    clearInterval(poll)
    // A worker that outlives the command may be writing a record.
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
    for (const signal of SIGNALS) process.off(signal, passOn)
  }
}
