import { expect, test } from './runner.js'

test('adds', () => expect(1 + 1).toBe(2))
