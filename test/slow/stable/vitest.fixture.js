import { fail } from './failures.js'

test('the message is as snapshotted', () =>
  expect(fail).toThrowErrorMatchingInlineSnapshot(`
  [AssertionError: expected { …, at: 2024-01-01T00:00:00.000Z } to equal { …, at: 1970-01-01T00:00:00.000Z }

  Reasons
    ▸ at is 2024-01-01T00:00:00.000Z, not 1970-01-01T00:00:00.000Z (19723 d later)
    ▸ total is 1234567.5, not 1000
    ▸ name is "I", not "i "]
`))
