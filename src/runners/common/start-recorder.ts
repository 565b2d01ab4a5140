import { files, withNode } from '../../base/node.js'
import { audit, type AuditHost, type Recorder } from '../../runner-api/audit.js'
import { AUDIT_VARIABLES } from '../../runner-api/audit-variables.js'
import { engine } from '../../startup/core.js'

/** Starts the recorder, if `expect-grappa audit` is running the tests. If that fails, the command finds no record, and says so. */
export function startRecorder(
  runner: AuditHost['runner'],
  internals: object | undefined,
  runningTest: AuditHost['runningTest'],
): void {
  withNode((load) => {
    const [script, folder] = [process.env[AUDIT_VARIABLES.script], process.env[AUDIT_VARIABLES.folder]]
    if (!script || !folder) return
    const module = { exports: {} as { record(host: AuditHost, folder: string, script: string): Recorder } }
    const source = load('node:fs').readFileSync(script, 'utf8')
    load('node:vm').compileFunction(source, ['module', 'require'], { filename: script }).call(undefined, module, load)
    const hiddenDifference: AuditHost['hiddenDifference'] = (a, b) => engine().hiddenDifference(a, b)
    const host = { runner, globals: globalThis, internals, home: files.home, runningTest, hiddenDifference }
    audit.recorder = module.exports.record(host, folder, script)
  })
}
