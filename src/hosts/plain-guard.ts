import { Owner, Watch } from '../chain/watch.js'
import { type PlainTest, setUp } from '../shared/runner.js'
import { complaintAbout, type Guard, isDueAtFileEnd, isTimeout } from './guard.js'
import { standaloneHost } from './standalone-host.js'

/** The guard for Mocha and node:test. Their set-up entries say which tests are running. */
export class PlainGuard implements Guard {
  readonly watch = new Watch(() => this.currentOwner())
  private readonly testsOf = new WeakMap<Owner, readonly PlainTest[]>()
  private owner: Owner | undefined
  private ownerFor: readonly PlainTest[] | undefined
  private afterTimeout = false

  watchFor(): Watch {
    return this.watch
  }

  endTest(): Error | undefined {
    const ends = this.watch.take(({ owner, isSurelyAbandoned }) => {
      const tests = (owner && this.testsOf.get(owner)) ?? []
      // A hook may keep a chain for the tests.
      return tests.length > 0 && tests.every(({ hasEnded, isHook }) => hasEnded && (isSurelyAbandoned || !isHook))
    })
    const complaint = complaintAbout(this.watch, ends, this.afterTimeout, standaloneHost)
    this.afterTimeout ||= this.ownerFor?.some(({ failure }) => isTimeout(failure)) ?? false
    return complaint
  }

  endFile(): Error | undefined {
    const isKeptByHook = (owner: Owner | undefined): boolean => Boolean(owner && this.testsOf.get(owner)?.[0]?.isHook)
    const ends = this.watch.take((end) => isDueAtFileEnd(end) && !isKeptByHook(end.owner))
    return complaintAbout(this.watch, ends, false, standaloneHost)
  }

  private currentOwner(): Owner | undefined {
    const { running } = setUp
    if (running === this.ownerFor) return this.owner
    this.ownerFor = running
    if (running.length === 0) return (this.owner = undefined)
    this.owner = new Owner(running.map((test) => ({ name: test.name, hasFailed: () => test.failure !== undefined })))
    this.testsOf.set(this.owner, running)
    return this.owner
  }
}
