// The matchers of the assertion library earl, and our way to say each (see row.ts).
import { noCounterpart, row, type Row } from './row.js'

export const EARL: readonly Row[] = [
  row('toEqual([1])', 'to.equal([1])', '[1]', '[2]'),
  row('toExactlyEqual(one)', 'to.be(one)', 'one', '{}'),
  row('toLooseEqual({ a: 1 })', 'toEqual({ a: 1 })', 'new (class { a = 1 })()', '{ a: 2 }', {
    note: "This is the runner's own matcher.",
  }),
  row('toBeA(String)', 'to.be.a(String)', "''", '1'),
  row('toBeTruthy()', 'to.be.truthy', '1', '0'),
  row('toBeFalsy()', 'to.be.falsy', '0', '1'),
  row('toBeNullish()', 'to.be.none', 'null', '0'),
  row('toSatisfy((n) => n > 1)', 'to.satisfy((n) => n > 1)', '2', '1'),
  row('toMatchRegex(/a/)', 'to.match(/a/)', "'a'", "'b'"),
  row('toMatchSchema(z.number())', 'to.matchSchema(z.number())', '1', "'1'"),
  row('toBeAnInteger()', 'to.be.an.integer', '1', '1.5'),
  row('toBeASafeInteger()', 'to.be.a.safeInteger', '1', '2 ** 53'),
  row('toBeBetween(1, 5)', 'to.be.between(1, 5)', '5', '6'),
  row('toBeCloseTo(1, 0.5)', 'to.be.closeTo(1, 0.5)', '1.5', '2', {
    differs: 'the runner has a `toBeCloseTo` too, but that takes a number of digits, and not a distance.',
  }),
  row('toBeGreaterThan(1)', 'to.be.above(1)', '2', '1'),
  row('toBeGreaterThanOrEqual(1)', 'to.be.at.least(1)', '1', '0'),
  row('toBeLessThan(1)', 'to.be.below(1)', '0', '1'),
  row('toBeLessThanOrEqual(1)', 'to.be.at.most(1)', '1', '2'),
  row('toBeEmpty()', 'to.be.empty', '[]', '[1]', { differs: 'ours also counts `null`, `false` and 0 as empty.' }),
  row('toHaveLength(1)', 'to.have.length(1)', '[1]', '[]'),
  row('toInclude(1, 2)', 'to.contain(1, 2)', '[2, 1, 0]', '[1]'),
  row('toEqualUnsorted([1, 2])', 'to.have.members([1, 2])', '[2, 1]', '[1]'),
  row('toHaveSubset({ a: 1 })', 'to.contain({ a: 1 })', '{ a: 1, b: 2 }', '{ a: 2 }', {
    differs:
      'earl allows extra fields at the top level only, as our `contain` does. Our `subset` allows them at every depth.',
  }),
  row('toThrow(SyntaxError)', 'to.throw(SyntaxError)', "() => JSON.parse('')", '() => {}'),
  row('toBeRejected()', 'rejects.to.throw()', 'Promise.reject()', 'Promise.resolve()'),
  row(
    'toBeRejectedWith(TypeError)',
    'rejects.to.throw(TypeError)',
    'Promise.reject(TypeError())',
    'Promise.reject(Error())',
  ),
  row('toHaveBeenCalled()', 'to.have.been.called', 'called([])', 'called()'),
  row('toHaveBeenCalledTimes(2)', 'to.have.been.calledTimes(2)', 'called([], [])', 'called([])'),
  row('toHaveBeenCalledWith(1)', 'to.have.been.calledWith(1)', 'called([1], [2])', 'called([2])'),
  row('toHaveBeenLastCalledWith(2)', 'to.have.been.lastCalledWith(2)', 'called([1], [2])', 'called([2], [1])'),
  row('toHaveBeenNthCalledWith(1, 2)', 'to.have.been.nthCalledWith(1, 2)', 'called([2], [1])', 'called([1], [2])'),
  row('toHaveBeenOnlyCalledWith(1)', 'to.have.been.calledOnceWith(1)', 'called([1])', 'called([1], [1])'),
  noCounterpart('toHaveBeenExhausted()', "Only earl's mocks have a queue to use up. Count the calls."),
  noCounterpart('toMatchSnapshot(context)', 'The runner has its own `toMatchSnapshot()`.'),
]
