// Starts the recorder in a test file. It runs only under `expect-grappa audit`, and must change no verdict.
import { dirname, sep } from 'node:path'
import type { AuditHost, Recorder } from '../../../runner-api/audit.js'
import { isPromise } from '../rules/values.js'
import { FileLog } from './file-log.js'
import { jestHooks } from './jest.js'
import { pathOf, Sites } from './sites.js'
import { vitestHooks } from './vitest.js'
import type { Watch } from './watch.js'

/** `folder` is where the records go, and `script` is the path of this recorder. */
export function record(host: AuditHost, folder: string, script: string): Recorder {
  const hooks = host.runner === 'jest' ? jestHooks(host) : vitestHooks(host)
  const sites = new Sites(
    host.globals,
    [script, host.home ?? script].map((file) => dirname(pathOf(file)) + sep),
  )
  let log = new FileLog(hooks.file(), host, sites, folder)
  let isRecording = false
  const watch: Watch = {
    sites,
    record(work) {
      // A rule may ask the runner's custom testers, which may use `expect` themselves.
      if (isRecording) return
      isRecording = true
      try {
        // With `isolate: false`, Vitest runs further files with the same recorder.
        if (host.runner === 'vitest' && hooks.file() !== log.file) log = new FileLog(hooks.file(), host, sites, folder)
        work(log)
      } catch (error) {
        log.noteFault(error instanceof Error ? error.message : String(error))
      } finally {
        isRecording = false
      }
    },
  }
  watch.record(() => {
    hooks.install(watch)
    hooks.wrapMatchers(watch)
  })

  return {
    noteChain: function noteChain() {
      watch.record((current) => current.noteRun(() => sites.here(noteChain)))
    },
    noteStep: function noteStep(check) {
      watch.record((current) => current.notePass(check, () => sites.here(noteStep)))
    },
    noteRejects: function noteRejects(subject) {
      if (!isPromise(subject) || log.isCut) return
      watch.record(() => {
        const site = sites.here(noteRejects)
        const note = (value: unknown): void =>
          watch.record((current) =>
            current.notePass({ name: 'toThrow', subject, args: [], negated: false, thrown: { value } }, () => site),
          )
        void Promise.prototype.then.call(subject, undefined, note)
      })
    },
    begin: () =>
      watch.record((current) => {
        current.begin()
        hooks.wrapMatchers(watch)
        // Vitest's adapter sees a file end, even one whose tests are all skipped, only after it has been asked for a test.
        host.runningTest()
      }),
    endFile: (file) => watch.record((current) => current.end(hooks.testsIn(file))),
  }
}
