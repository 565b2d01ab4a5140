// file fails: expect("late").to.equal stops before it asserts
import { afterAll, expect, test } from './runner.js'

afterAll(() => void expect('late').to.equal)

test('passes: it does nothing wrong', () => void expect(1).to.be.odd)
