// Reads the calls of mocks from Jest, Vitest, node:test and sinon in one common form.
import { spellings } from '../../base/word-forms.js'
import { type Fields, isObject, isReference } from './basics.js'
import { peek } from './reflection.js'

export interface MockCall {
  readonly args: readonly unknown[]
  readonly outcome: 'returned' | 'threw' | 'pending'
  readonly value: unknown
  /** The call's rank among the calls of all mocks from the same library, if the library records that. */
  readonly order: number | undefined
  /** How the promise that the call returned has settled, if it has, and if the library records that. Only Vitest does. */
  readonly settled?: { readonly isFulfilled: boolean; readonly value: unknown } | undefined
}

/** The recorded calls of one mock. */
export interface Recording {
  readonly library: 'runner' | 'node:test' | 'sinon'
  readonly count: number
  call(index: number): MockCall
}

/** A mock in the style of Python's `unittest.mock`, which is asked about its calls through its own assertions. */
export interface SelfCheckingMock {
  readonly called: boolean
  readonly callCount: number
  assertCalledWith(...args: unknown[]): unknown
  assertCalledOnceWith(...args: unknown[]): unknown
}

interface RunnerState {
  calls: unknown[][]
  results: { type: string; value: unknown }[]
  invocationCallOrder?: number[]
  settledResults?: ({ type: string; value: unknown } | undefined)[]
}

interface SinonSpy {
  callCount: number
  /** sinon adds to this list only when a call ends, so a call with no entry is still running. */
  returnValues: unknown[]
  getCall(index: number): { args: unknown[]; returnValue: unknown; exception: unknown; callId: number }
}

function fromRunner({ calls, results, invocationCallOrder, settledResults }: RunnerState): Recording {
  return {
    library: 'runner',
    count: calls.length,
    call(index) {
      const { type, value } = results[index] ?? {}
      const outcome = type === 'return' ? 'returned' : type === 'throw' ? 'threw' : 'pending'
      const end = settledResults?.[index]
      const settled =
        end && end.type !== 'incomplete' ? { isFulfilled: end.type === 'fulfilled', value: end.value } : undefined
      return { args: calls[index]!, outcome, value, order: invocationCallOrder?.[index], settled }
    },
  }
}

function ended(args: unknown[], returned: unknown, thrown: unknown, order?: number): MockCall {
  if (thrown === undefined) return { args, outcome: 'returned', value: returned, order }
  return { args, outcome: 'threw', value: thrown, order }
}

function fromNodeTest(calls: { arguments: unknown[]; result: unknown; error: unknown }[]): Recording {
  return {
    library: 'node:test',
    count: calls.length,
    call: (index) => ended(calls[index]!.arguments, calls[index]!.result, calls[index]!.error),
  }
}

function fromSinon(spy: SinonSpy): Recording {
  return {
    library: 'sinon',
    count: spy.callCount,
    call(index) {
      const { args, returnValue, exception, callId } = spy.getCall(index)
      if (index >= spy.returnValues.length) return { args, outcome: 'pending', value: undefined, order: callId }
      return ended(args, returnValue, exception, callId)
    },
  }
}

export function recordingOf(value: unknown): Recording | undefined {
  if (typeof value !== 'function') return undefined
  // node:test's mocks are proxies for which `'mock' in value` is false, so `peek` would not find the property.
  let mock: unknown
  try {
    ;({ mock } = value as { mock?: unknown })
  } catch {
    return undefined
  }
  if (peek(value, 'isSinonProxy') === true) return fromSinon(value as never)
  if (!isObject(mock)) return undefined
  const { calls } = mock
  if (!Array.isArray(calls)) return undefined
  if (Array.isArray(mock.results)) return fromRunner(mock as never)
  return typeof mock.callCount === 'function' ? fromNodeTest(calls as never) : undefined
}

/** What the libraries call a mock that has been given no name. */
const DEFAULT_NAME = /^(|jest\.fn\(\)|vi\.fn\(\)|Mock|spy|stub|fake|original|Anonymous mock)$/

/** The name of a mock: the one that the test gave it or, where the library keeps that, the name of what it spies on. */
export function mockNameOf(mock: unknown): string | undefined {
  const library = recordingOf(mock)?.library
  if (!library) return undefined
  const { getMockName, displayName, name } = mock as Fields
  const ofRunner = (): unknown => (typeof getMockName === 'function' ? getMockName.call(mock) : undefined)
  const given = library === 'runner' ? ofRunner() : library === 'sinon' ? displayName : name
  if (typeof given === 'string' && !DEFAULT_NAME.test(given)) return given
  // A wrapper that has copied a mock's fields looks like that mock, but for a name such as `memoized(mockConstructor)`.
  return typeof name === 'string' && /^\w+\(.+\)$/.test(name) ? name : undefined
}

/** Treats one call of a sinon spy, such as `spy.firstCall`, as a mock that was called only that once. */
export function recordingOfCall(value: unknown): Recording | undefined {
  const spy = isObject(value) ? peek(value, 'proxy') : undefined
  if (typeof spy !== 'function' || peek(spy, 'isSinonProxy') !== true) return undefined
  const { args, returnValue, exception, callId } = value as ReturnType<SinonSpy['getCall']>
  return Array.isArray(args)
    ? { library: 'sinon', count: 1, call: () => ended(args, returnValue, exception, callId) }
    : undefined
}

/** A `SelfCheckingMock` whose members are spelt in snake_case. */
export interface PythonMock {
  readonly called: boolean
  readonly call_count: number
  assert_called_with(...args: unknown[]): unknown
  assert_called_once_with(...args: unknown[]): unknown
}

export function selfCheckingMockOf(value: unknown): SelfCheckingMock | undefined {
  if (!isReference(value) || !('called' in value)) return undefined
  const [callCount, calledWith, calledOnceWith] = ['callCount', 'assertCalledWith', 'assertCalledOnceWith'].map(
    (name) => spellings(name).reduce<unknown>((found, spelling) => found ?? value[spelling], undefined),
  )
  if (typeof callCount !== 'number' || typeof calledWith !== 'function' || typeof calledOnceWith !== 'function')
    return undefined
  return {
    called: Boolean(value.called),
    callCount,
    assertCalledWith: (...args) => calledWith.apply(value, args) as unknown,
    assertCalledOnceWith: (...args) => calledOnceWith.apply(value, args) as unknown,
  }
}
