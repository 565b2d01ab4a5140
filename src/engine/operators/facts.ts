import type { Evidence } from '../report/evidence.js'
import type { Limits } from '../report/render.js'

/** What a report says about a verdict. */
export interface Facts {
  /** Why the verdict is what it is. */
  readonly reasons?: readonly string[] | undefined
  /** What the operator asks for. */
  readonly expected?: string | undefined
  /** What its negation asks for, in words of its own. */
  readonly opposite?: string | undefined
  /** What the subject is. By default the report shows the subject itself, whole if there is room. */
  readonly got?: string | undefined
  /**
   * Those of these texts that only say the first line again, or `true` if all the reasons do. A report leaves them out by
   * default. They still serve where the check is part of a condition.
   */
  readonly obvious?: boolean | readonly string[] | undefined
  /** @internal What a call or a promise came to, for the end of the first line: ", but it threw …". */
  readonly outcome?: { readonly verb: string; readonly value: unknown } | undefined
  /** @internal It is one of several steps in a condition, so only `expected` says which. */
  readonly isOneOfSeveral?: boolean
  /** @internal Whether the operator's information explains this failure. By default it does if a function gave it. */
  readonly informs?: boolean
  /** @internal Whether the reasons print the subject, or the outcome. */
  readonly showsSubject?: boolean
  /** @internal What to show by default, if not simply the subject. */
  readonly evidence?: Evidence | ((room: Limits) => string) | undefined
  /** @internal What takes the place of `expected` and `got` beside a diff, which shows the values. */
  readonly besideDiff?:
    { readonly expected: string; readonly got: string; readonly reasons?: readonly string[] } | undefined
  /** Two like values for the runner to diff. */
  readonly difference?:
    | {
        readonly actual: unknown
        readonly expected: unknown
        /** @internal Each side lists the arguments of a call. */
        readonly areArguments?: boolean
      }
    | undefined
  readonly fix?: string | undefined
  /** What a user's function threw. */
  readonly cause?: unknown
}

export function obviousIn({ obvious, reasons = [] }: Facts): readonly string[] {
  return obvious === true ? reasons : Array.isArray(obvious) ? (obvious as string[]) : []
}
