import { Owner, Watch } from '../chain/watch.js'
import { type JestBlock, jestRun, type JestTest, type RunnerExpect } from '../shared/runner.js'
import { complaintAbout, type Guard, isDueAtFileEnd, isTimeout } from './guard.js'
import { hostFor } from './runner-host.js'

interface JestState {
  currentTestIdentity?(): JestTest | undefined
  currentConcurrentTestName?(): string | undefined
}

function* testsIn(block: JestBlock, prefix = ''): Iterable<[string, JestTest]> {
  for (const child of block.children) {
    if (child.type === 'test') yield [prefix + child.name, child]
    else yield* testsIn(child, `${prefix}${child.name} `)
  }
}

/** Jest runs no `afterEach` for a concurrent test, so what that leaves open waits for the end of the file. */
export class JestGuard implements Guard {
  readonly watch = new Watch(() => this.currentOwner())
  private readonly state: JestState
  private readonly run = jestRun()
  private readonly owners = new WeakMap<JestTest, { attempt: number; owner: Owner }>()
  private byName: Map<string, JestTest> | undefined
  private thrown: { error: Error; owner: Owner | undefined }[] = []
  private afterTimeout = false

  constructor(private readonly expect: RunnerExpect) {
    this.state = expect.getState!() as JestState
  }

  watchFor(): Watch {
    return this.watch
  }

  note(error: Error): void {
    this.thrown.push({ error, owner: this.currentOwner() })
  }

  endTest(): Error | undefined {
    const owner = this.currentOwner()
    const ends = this.watch.take((end) => end.owner === owner && (owner !== undefined || end.isSurelyAbandoned))
    const complaint = complaintAbout(this.watch, ends, this.afterTimeout, hostFor(this.expect))
    this.afterTimeout ||= this.currentTest()?.errors.flat().some(isTimeout) ?? false
    this.renameErrors((other) => other === undefined || other === owner)
    return complaint
  }

  endFile(): Error | undefined {
    const ends = this.watch.take(isDueAtFileEnd)
    const complaint = complaintAbout(this.watch, ends, false, hostFor(this.expect))
    this.renameErrors(() => true)
    return complaint
  }

  /** Jest would reformat an error named AssertionError when the test is done. Until now, the test could read the name. */
  private renameErrors(isDue: (owner: Owner | undefined) => boolean): void {
    for (const { error, owner } of this.thrown) if (isDue(owner)) error.name = 'Error'
    this.thrown = this.thrown.filter(({ owner }) => !isDue(owner))
  }

  /** Jest follows concurrent tests through async calls, and newer versions all tests. */
  private currentTest(): JestTest | undefined {
    const { state, run } = this
    if (state.currentTestIdentity) return state.currentTestIdentity()
    const name = state.currentConcurrentTestName?.()
    if (name === undefined || !run) return run?.currentlyRunningTest ?? undefined
    return (this.byName ??= new Map(testsIn(run.rootDescribeBlock))).get(name)
  }

  private currentOwner(): Owner | undefined {
    const test = this.currentTest()
    if (!test) return undefined
    // Jest 29 starts a concurrent test before it counts that attempt.
    const attempt = test.invocations || 1
    const known = this.owners.get(test)
    if (known?.attempt === attempt) return known.owner
    // A `test.failing` that threw is left with no error.
    const hasFailed = (): boolean => test.invocations > attempt || test.errors.length > 0 !== Boolean(test.failing)
    const owner = new Owner([{ name: test.name, hasFailed }])
    this.owners.set(test, { attempt, owner })
    return owner
  }
}
