// The private state of jest-circus, Jest's default test runner, for one test file. Another version may lack any part of
// it.
import { onAssign } from '../common/on-assign.js'

export interface CircusTest {
  readonly type: 'test'
  readonly name: string
  errors?: unknown[]
  readonly concurrent?: boolean
  readonly failing?: boolean
  readonly invocations?: number
}

interface DescribeBlock {
  readonly type: 'describeBlock'
  readonly name: string
  readonly children?: readonly (DescribeBlock | CircusTest)[]
  readonly hooks?: { readonly fn: unknown; seenDone?: boolean }[]
}

export interface Circus {
  hasStarted?: boolean
  readonly currentlyRunningTest?: CircusTest | null
  readonly rootDescribeBlock?: DescribeBlock
  /** The errors that fail the file, such as that of an `afterAll`. */
  readonly unhandledErrors?: unknown[]
}

export function findCircus(): Circus | undefined {
  const key = Object.getOwnPropertySymbols(globalThis).find(({ description }) => description === 'JEST_STATE_SYMBOL')
  return key && (globalThis as unknown as Record<symbol, Circus>)[key]
}

/** Each test with its full name. */
export function* testsIn(block: DescribeBlock | undefined, prefix = ''): Iterable<[string, CircusTest]> {
  for (const child of block?.children ?? []) {
    if (child.type === 'test') yield [prefix + child.name, child]
    else yield* testsIn(child, `${prefix}${child.name} `)
  }
}

/**
 * Moves our `hooks` behind the user's when the run starts, so that the guard sees the chains that the user's hooks
 * leave open.
 */
export function runLast(circus: Circus, hooks: readonly unknown[]): void {
  const isOurs = ({ fn }: { fn: unknown }): number => Number(hooks.includes(fn))
  onAssign(circus, 'hasStarted', () => circus.rootDescribeBlock?.hooks?.sort((a, b) => isOurs(a) - isOurs(b)))
}

/**
 * Calls `listener` as jest-circus starts the hook. Unlike the hook itself, the listener runs in the async flow that
 * goes on to the test.
 */
export function onHookStart(circus: Circus, hook: unknown, listener: () => void): void {
  const record = circus.rootDescribeBlock?.hooks?.find(({ fn }) => fn === hook)
  if (record) onAssign(record, 'seenDone', listener)
}

/** Circus throws a plain string when a test or a hook times out, so only the wording tells. */
export function isTimeout(thrown: unknown): boolean {
  return typeof thrown === 'string' && thrown.startsWith('Exceeded timeout')
}
