// A comment that begins with "finds" names the finding that its line must get. No other line may get one.
/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unused-vars -- the suite misspells on purpose, and only its JSX uses `h` */
import { checkRows } from './helper'

interface Item {
  label: string
}

/** The JSX factory. Compiling the types and the JSX moves the lines below, so that their source map is needed. */
const h = (tag: string, props: object | null): object => ({ tag, props })
const mock = (): any => ((globalThis as any).vi ?? jest).fn()
const waitFor = async (check: () => void): Promise<void> => {
  try {
    check()
  } catch {
    // The real one tries again later.
  }
}
const none: Item[] = []
const view: any = { name: 'main', element: <b id="1" /> }

class Money {
  #cents: number
  constructor(cents: number) {
    this.#cents = cents
  }
  get cents(): number {
    return this.#cents
  }
}

class Vault {
  #key: number
  constructor(key: number) {
    this.#key = key
  }
  opens(key: number): boolean {
    return key === this.#key
  }
}

describe('never ran', () => {
  test('lists each item', () => {
    expect(view.element).toMatchObject({ tag: 'b' })
    for (const item of none) {
      expect(item.label).toBe('Quit') // finds never-ran
    }
    none.forEach((item) => expect(item).toMatchInlineSnapshot()) // finds never-ran
  })

  test('has no other assertion', () => {
    const onSave = () => {
      expect(view.name).toBe('main') // finds never-ran
    }
    void onSave
  })

  const wrapped = (body: () => void) => () => body()
  test(
    'has a wrapped body',
    wrapped(() => none.forEach((item) => expect(item).toBeDefined())), // finds never-ran
  )

  test('does not wait', () => {
    waitFor(() => expect(view.name).toBe('other')) // finds never-ran
    waitFor(() => expect(view.name).toBe('third')).catch(() => {}) // finds never-ran
  })

  test.each([[[]], [[]]])('row %# has nothing', (items: Item[]) => {
    for (const item of items) expect(item).toBeDefined() // finds never-ran
  })

  test.each([[none], [[{ label: 'a' }]]])('one row of %j has something', (items) => {
    for (const item of items) expect(item.label).toBe('a')
  })

  function checkAll(items: Item[]): void {
    for (const item of items) expect(item.label).toBe('a')
  }
  function checkNone(items: Item[]): void {
    for (const item of items) expect(item.label).toBe('a') // finds never-ran
  }
  test('calls a helper with nothing', () => {
    checkAll([])
    checkNone([])
    checkRows([{ id: 1 }])
  })
  test('calls a helper with something', () => checkAll([{ label: 'a' }]))

  test('has branches', async () => {
    if (none.length > 0) expect(none[0]).toBeDefined() // finds with --all never-ran-in-branch
    try {
      JSON.parse('1')
    } catch (error) {
      expect(error).toBeInstanceOf(Error) // finds with --all never-ran-in-branch
    }
    await Promise.resolve().catch((error) => expect(error.code).toBe(1)) // finds with --all never-ran-in-branch
    if (none.length === 0) return
    expect(none).toHaveLength(1) // finds with --all never-ran-in-branch
  })

  test('has assertions that are there to be unreachable', () => {
    none.forEach(() => expect(true).toBe(false))
    none.forEach(() => expect(false).toBeTruthy())
    none.forEach(() => expect(true).toBe(true)) // finds never-ran
    none.forEach((error) => expect(error).toBeUndefined())
  })

  test('expects a subject to throw', () => {
    expect(() => expect(JSON.parse('{')).toBe(1)).toThrow(SyntaxError)
  })

  test.each([1, 2])('%i', () => none.forEach((item) => expect(item).toBeDefined())) // finds never-ran

  function namedBody(): void {
    none.forEach((item) => expect(item).toBeDefined()) // finds never-ran
  }
  test('has a named body', namedBody)

  test('is silenced', () => {
    // expect-grappa-ignore
    none.forEach((item) => expect(item).toBeDefined())
    none.forEach((item) => expect(item).toBeDefined()) // expect-grappa-ignore
    none.forEach((item) => expect(item).toBeDefined()) // finds never-ran
  })

  test.skip('is skipped', () => expect(none).toHaveLength(0))
  ;((test as any).fails ?? (test as any).failing)('is expected to fail', () => {
    expect(view.id).toBe(view.nmae)
    expect(none).toHaveLength(1)
    expect(none).toHaveLength(2)
  })

  test('makes 20,000 assertions', () => {
    for (let n = 0; n < 20_000; n++) expect(n).toBe(n + 0)
    expect(none).toHaveLength(0)
  }, 60_000)
})

describe('values', () => {
  test('undefined is expected', async () => {
    const open = mock()
    open(undefined, 1)
    expect(open).toHaveBeenCalledWith(view.id, 1) // finds expected-undefined
    expect(view.titel).toBe(view.title) // finds expected-undefined
    await expect(Promise.resolve(undefined)).resolves.toEqual(view.id) // finds expected-undefined
    expect(open).toHaveBeenCalledWith(undefined, 1)
    expect({ a: 1 }).toEqual({ a: 1, id: view.id })
    const absent = undefined
    expect(view.id).toBe(absent)
    const before = view.id
    expect(view.id).toBe(before)
  })

  test.each([{ id: undefined }, { id: 1 }])('only one row has no $id', (row) => {
    expect({ ...row }.id).toBe(row.id)
  })

  test('a function gives a promise', () => {
    expect(async () => view.name).not.toThrow() // finds async-not-to-throw
    expect(() => view.name).not.toThrow()
  })

  test('toEqual cannot see', () => {
    expect(new Money(1)).toEqual(new Money(2)) // finds blind-equal
    expect({ lines: [new Money(1)] }).toStrictEqual({ lines: [new Money(2)] }) // finds blind-equal
    expect(new Vault(1)).toEqual(new Vault(2)) // finds blind-equal
    expect(new Money(1 + 1)).toEqual(new Money(2))
    expect({ id: 1, seen: new WeakMap() }).toEqual({ seen: new WeakMap(), id: 1 })
    const vault = new Vault(1)
    expect([vault].slice()).toEqual([vault])
  })

  test('no getter with an effect is run', () => {
    let reads = 0
    class Counted {
      #n = 1
      id = 1
      get n(): number {
        reads++
        return this.#n
      }
    }
    const counted = new Counted()
    expect(counted).toEqual(new Counted())
    expect(reads).toBe(0)
  })

  test('an accident is thrown', async () => {
    expect(() => view.open()).toThrow() // finds accidental-throw
    expect(() => view.model.id).toThrow() // finds accidental-throw
    await expect((async () => view.open())()).rejects.toThrow() // finds accidental-throw
    expect(() => view.open()).toThrow(TypeError)
    await expect((async () => view.open())()).rejects.toThrow('not a function')
    expect(() => JSON.parse('{')).toThrow()
    expect(() => {
      throw new TypeError('callback is not a function')
    }).toThrow()
  })

  test('presence cannot fail', () => {
    expect(view.id).not.toBeNull() // finds always-present
    expect(view.name.match(/x/)).toBeDefined() // finds always-present
    expect(Promise.resolve()).toBeDefined() // finds always-present
    expect(view.id).not.toBe(null) // finds always-present
    expect(view.name.match(/x/)).not.toBeUndefined() // finds always-present
    expect(view.name).toBeDefined()
    expect(view.id).not.toBeDefined()
    expect(mock).toBeDefined()
    const promise = Promise.resolve()
    expect(promise).toBeDefined()
  })

  test('anything passes', () => {
    const save = mock()
    expect(save).not.toHaveBeenCalledWith()
    save(1)
    expect(save).not.toHaveBeenCalledWith() // finds passes-anything
    expect(view.name).toContain('') // finds passes-anything
    expect(['']).toContain('')
    expect(view).toEqual(expect.objectContaining({}))
    expect({}).not.toBe({ ...{} })
  })

  test('is doubtful', () => {
    expect(view.name).toBe(view.name) // finds with --all same-both-sides
    expect(view.name) // finds with --all no-matcher
    expect(view.name).toBeTruthy // finds with --all no-matcher
    expect(Promise.resolve(1)).resolves.toBe(1) // finds with --all not-awaited
    return Promise.resolve()
  })

  test('has snapshots', async () => {
    expect(view.name).toMatchInlineSnapshot(`"main"`)
    await expect(Promise.resolve(1)).resolves.toMatchInlineSnapshot(`1`)
  })
})
