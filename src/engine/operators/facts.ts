import type { Evidence } from '../report/evidence.js'
import type { Limits } from '../report/render.js'
import type { Equality } from '../values/equality.js'

/** What a report says about a verdict. */
export interface Facts {
  /** Why the check matched or did not. */
  readonly reasons?: readonly string[] | undefined
  /** What the operator asks for, such as "a number above zero". */
  readonly expected?: string | undefined
  /** What the negated operator asks for, such as "zero or less". */
  readonly opposite?: string | undefined
  /** A description of the subject. By default the report prints the subject itself, in full if there is room. */
  readonly got?: string | undefined
  /**
   * The texts among these facts that only repeat the report's first line, or `true` if all the reasons do. A report
   * leaves those texts out by default, but still shows them when the check is part of a condition.
   */
  readonly obvious?: boolean | readonly string[] | undefined
  /** @internal The result of a call or a promise, for the end of the report's first line: ", but it threw …". `text` stands for the value. */
  readonly outcome?: { readonly verb: string; readonly value: unknown; readonly text?: string } | undefined
  /**
   * @internal The failed step is one of several in a condition, so only `expected` tells the reader which one failed.
   */
  readonly isOneOfSeveral?: boolean
  /**
   * @internal Whether the operator's `information` helps to explain this failure. The default is true if `information`
   * is a function that returned a line.
   */
  readonly informs?: boolean
  /** @internal Whether the reasons already print the subject, or the `outcome`. */
  readonly showsSubject?: boolean
  /** @internal Whether the reasons tell the whole fault, so that the report needs neither the diff nor the subject. */
  readonly isComplete?: boolean | undefined
  /** @internal What the report shows by default in place of the plain subject, such as the list of a mock's calls. */
  readonly evidence?: Evidence | ((room: Limits) => string) | undefined
  /** @internal Shorter texts that replace `expected` and `got` when a diff already shows the values. */
  readonly besideDiff?:
    { readonly expected: string; readonly got: string; readonly reasons?: readonly string[] } | undefined
  /** Two comparable values for the runner to diff. */
  readonly difference?:
    | {
        readonly actual: unknown
        readonly expected: unknown
        /** @internal The equality that compared them, if it may not be the chain's, as in a nested condition. */
        readonly equality?: Equality | undefined
        /** @internal Each side lists the arguments of a call. */
        readonly areArguments?: boolean
        /** @internal The value from which `actual` was cut, as `subset` cuts its subject down to the fields that it asks about. */
        readonly partOf?: unknown
        /** @internal What the first line calls the compared call, such as "the nearest call". */
        readonly callName?: string | undefined
      }
    | undefined
  /** Advice for the report's `How to fix` section. */
  readonly fix?: string | undefined
  /** What a user's function threw. */
  readonly cause?: unknown
}

/** The texts that `obvious` marks, as a list. */
export function obviousIn({ obvious, reasons = [] }: Facts): readonly string[] {
  return obvious === true ? reasons : Array.isArray(obvious) ? (obvious as string[]) : []
}
