import { afterEach, expect, test } from './runner.js'

afterEach(() => void expect(Promise.resolve('late')).resolves.to.be.empty)

test('fails: was not awaited', () => void expect(1).to.be.odd)
