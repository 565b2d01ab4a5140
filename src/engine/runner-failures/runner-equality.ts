import { realTimers } from '../../base/timers.js'
import { currentRunner } from '../../runner-api/find-runner.js'
import type { FailedRun } from '../../runner-api/matcher-run.js'
import { isReference } from '../values/basics.js'
import { DoubtCollector } from '../values/doubt.js'
import { Equality } from '../values/equality.js'
import { EXACT } from '../values/rules.js'
import { AS_TO_EQUAL } from '../values/runner-rules.js'
import { newScope } from '../values/scope.js'

export type EqualityMatcher = 'toEqual' | 'toStrictEqual' | 'toMatchObject'

/** The milliseconds after which we give up on explaining one failure. */
const TIME_LIMIT = 500

/** Equality as one of the runner's matchers decides it. The matcher itself is asked, so its verdict is never guessed. */
export class RunnerEquality extends Equality {
  /** Our own equality, under the rules nearest to the matcher's. It is far quicker, and so is used to search long lists. */
  readonly quick = new Equality(this.context, this.rules)
  private readonly deadline = realTimers.now() + TIME_LIMIT

  constructor(
    private readonly run: FailedRun,
    readonly matcher: EqualityMatcher,
  ) {
    super(new DoubtCollector(newScope(currentRunner().testers())), matcher === 'toStrictEqual' ? EXACT : AS_TO_EQUAL)
  }

  override equals(actual: unknown, expected: unknown): boolean {
    if (realTimers.now() > this.deadline) throw new RangeError('Explaining the failure takes too long.')
    if (!isReference(actual) && !isReference(expected) && this.scope.testers.length === 0)
      return Object.is(actual, expected)
    // `toMatchObject` takes only objects.
    return this.matcher === 'toMatchObject'
      ? this.run.holds(this.matcher, { value: actual }, { value: expected })
      : this.run.holds(this.matcher, actual, expected)
  }
}
