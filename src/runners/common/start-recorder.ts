import { files, withNode } from '../../base/node.js'
import { audit, type AuditHost, type Recorder } from '../../runner-api/audit.js'
import { AUDIT_VARIABLES } from '../../runner-api/audit-variables.js'
import { engine } from '../../startup/core.js'

interface RecorderScript {
  record(host: AuditHost, folder: string, script: string): Recorder
}

/** The recorder's script runs outside the runner's sandbox, and only once in a process, whose test files share it. */
function recorderIn(script: string, load: typeof process.getBuiltinModule): RecorderScript {
  const vm = load('node:vm')
  const loaded = vm.runInThisContext('globalThis') as Record<symbol, RecorderScript | undefined>
  const key = Symbol.for('expect-grappa.recorder')
  if (loaded[key]) return loaded[key]
  const module = { exports: {} as RecorderScript }
  const source = load('node:fs').readFileSync(script, 'utf8')
  vm.compileFunction(source, ['module', 'require'], { filename: script }).call(undefined, module, load)
  return (loaded[key] = module.exports)
}

/** Starts the recorder, if `expect-grappa audit` is running the tests. If that fails, the command finds no record, and says so. */
export function startRecorder(
  runner: AuditHost['runner'],
  internals: object | undefined,
  runningTest: AuditHost['runningTest'],
): void {
  withNode((load) => {
    const [script, folder] = [process.env[AUDIT_VARIABLES.script], process.env[AUDIT_VARIABLES.folder]]
    if (!script || !folder) return
    const hiddenDifference: AuditHost['hiddenDifference'] = (a, b) => engine().hiddenDifference(a, b)
    const host = { runner, globals: globalThis, internals, home: files.home, runningTest, hiddenDifference }
    audit.recorder = recorderIn(script, load).record(host, folder, script)
  })
}
