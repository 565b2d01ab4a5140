// The built-in matchers of Jest and Vitest, and our way to say each (see row.ts).
import { noCounterpart, row, type Row } from './row.js'

const STAYS = 'Keep using the runner’s matcher: write it straight after expect(x).'
const IS_STRICTER =
  'ours also compares classes, holes in arrays and `undefined` fields. To ignore those, write `ignoringClasses.ignoringUndefined` first. Even then, ours compares private state, and an error’s name, cause and fields. A File or a Blob is equal only to itself.'
const NO_PROMISE =
  'ours fails on a promise, because an `await` is probably missing. To check that the value is a promise, write `be.a("promise")`.'
const SEES_INSIDE = 'ours compares the content of a Map or a Set, which Vitest’s matcher does not look at.'

export const RUNNERS: readonly Row[] = [
  row('toBe(one)', 'to.be(one)', 'one', '{}'),
  row('toEqual([1])', 'to.equal([1])', '[1]', '[2]', {
    differs: `${IS_STRICTER} Ours compares the lengths of arrays, while Jest ignores \`undefined\` at the end of one. Ours can find two circular values equal even if their cycles have different lengths.`,
  }),
  row('toStrictEqual([1])', 'to.equal([1])', '[1]', '[2]', {
    differs:
      'ours treats an object with no prototype as a plain object. In strict mode, to assert that two values differ only in a class or an `undefined` field, write `not.to.strictly.deep.equal`.',
  }),
  row('toMatchObject({ a: 1 })', 'to.have.subset({ a: 1 })', '{ a: 1, b: 2 }', '{ a: 2 }', {
    differs:
      'ours also looks among the entries of a Map, and inside a Vue ref. It allows an array to have extra named fields. A RegExp in the expected object must equal a RegExp in the value; to match a string against it, write `should.match(…)`.',
  }),
  row('toBeTruthy()', 'to.be.truthy', '1', '0', { differs: NO_PROMISE }),
  row('toBeFalsy()', 'to.be.falsy', '0', '1'),
  row('toBeNull()', 'to.be.null', 'null', 'undefined'),
  row('toBeUndefined()', 'to.be.undefined', 'undefined', 'null'),
  row('toBeDefined()', 'to.be.defined', 'null', 'undefined', { differs: NO_PROMISE }),
  row('toBeNullable()', 'to.be.none', 'null', '0'),
  row('toBeNaN()', 'to.be.NaN', 'NaN', '1'),
  row("toBeTypeOf('string')", "to.be.a('string')", "''", '1', { differs: 'ours does not count `null` as an object.' }),
  row('toBeInstanceOf(Date)', 'to.be.instanceOf(Date)', 'new Date(0)', '0', {
    differs:
      'for ours, a string is an instance of `String`, and likewise for other primitives. An object with no prototype is an instance of `Object`.',
  }),
  row('toBeOneOf([1, 2])', 'to.be.oneOf([1, 2])', '1', '3', { differs: SEES_INSIDE }),
  row('toBeGreaterThan(1)', 'to.be.above(1)', '2', '1'),
  row('toBeGreaterThanOrEqual(1)', 'to.be.at.least(1)', '1', '0'),
  row('toBeLessThan(1)', 'to.be.below(1)', '0', '1'),
  row('toBeLessThanOrEqual(1)', 'to.be.at.most(1)', '1', '2'),
  row('toBeCloseTo(0.3, 2)', 'to.be.closeTo(0.3, 0.005)', '0.304', '0.31', {
    differs: 'ours takes a distance, and not a number of digits. A number at exactly that distance passes.',
  }),
  row('toContain(1)', 'to.contain(1)', '[1]', '[2]', {
    differs: 'ours compares items deeply. It can also search an object, a Map, bytes or a DOM node.',
  }),
  row('toContainEqual({ a: 1 })', 'to.contain({ a: 1 })', '[{ a: 1 }]', '[{ a: 2 }]', {
    differs: `ours looks for a substring in a string or in bytes, and for values or entries in an object or a Map. Also, ${SEES_INSIDE}`,
  }),
  row('toHaveLength(1)', 'to.have.length(1)', '[1]', '[]', {
    differs: 'if the value has no `length`, ours uses its `size`, or the number of its keys.',
  }),
  row("toHaveProperty('a.b', 1)", "to.have.path('a.b', 1)", '{ a: { b: 1 } }', '{ a: {} }', {
    differs: `our \`property\` takes one name, so use \`path\` for a dotted path. \`path\` also goes into Maps and Vue refs. It treats \`*\` as a wildcard, unless you give the path as an array. Also, ${SEES_INSIDE}`,
  }),
  row('toMatch(/a/)', 'to.match(/a/)', "'a'", "'b'", {
    differs: 'ours treats a string as a regular expression. For a substring, use `contain`.',
  }),
  row('toSatisfy((n) => n > 1)', 'to.satisfy((n) => n > 1)', '2', '1', {
    differs: 'ours also lets the function return `[ok, reasons]`.',
  }),
  row('toThrow(SyntaxError) | toThrowError(SyntaxError)', 'to.throw(SyntaxError)', "() => JSON.parse('')", '() => {}', {
    differs:
      'after `rejects`, ours accepts any rejection, while Jest’s matcher needs an Error. Write `throw(Error)` to require one. To check that a promise or an async function does not fail, write `await expect(x).to.be.fulfilled`.',
  }),
  row('toHaveBeenCalled() | toBeCalled()', 'to.have.been.called', 'called([])', 'called()'),
  row('toHaveBeenCalledOnce()', 'to.have.been.calledOnce', 'called([])', 'called([], [])'),
  row('toHaveBeenCalledTimes(2) | toBeCalledTimes(2)', 'to.have.been.calledTimes(2)', 'called([], [])', 'called([])'),
  row('toHaveBeenCalledWith(1) | toBeCalledWith(1)', 'to.have.been.calledWith(1)', 'called([1], [2])', 'called([2])', {
    differs: IS_STRICTER,
  }),
  row('toHaveBeenCalledExactlyOnceWith(1)', 'to.have.been.calledOnceWith(1)', 'called([1])', 'called([1], [1])', {
    differs: IS_STRICTER,
  }),
  row('toHaveBeenLastCalledWith(2)', 'to.have.been.lastCalledWith(2)', 'called([1], [2])', 'called([2], [1])', {
    differs: IS_STRICTER,
  }),
  row('toHaveBeenNthCalledWith(1, 2)', 'to.have.been.nthCalledWith(1, 2)', 'called([2], [1])', 'called([1], [2])', {
    differs: IS_STRICTER,
  }),
  row('toHaveBeenCalledBefore(other)', 'to.have.been.calledBefore(other)', 'earlier', 'later'),
  row('toHaveBeenCalledAfter(other)', 'to.have.been.calledAfter(other)', 'later', 'earlier'),
  row('toHaveReturned() | toReturn()', 'to.have.returned(should.satisfy(() => true))', 'called([1])', 'called()', {
    differs: '`satisfy` fails on a promise. For an async mock, write `returned(should.be.a("promise"))`.',
  }),
  row('toHaveReturnedWith(1) | toReturnWith(1)', 'to.have.returned(1)', 'called([1])', 'called([2])', {
    differs: SEES_INSIDE,
  }),
  row(
    'toHaveResolvedWith(1)',
    'to.have.resolvedWith(1)',
    'called([Promise.resolve(1)])',
    'called([Promise.resolve(2)])',
    { differs: `the chain must be awaited, and it waits for calls that are still pending. Also, ${SEES_INSIDE}` },
  ),
  noCounterpart(
    'toHaveReturnedTimes(1) | toReturnTimes(1) | toHaveLastReturnedWith(1) | toHaveNthReturnedWith(1, 1)',
    STAYS,
  ),
  noCounterpart(
    'toHaveResolved() | toHaveResolvedTimes(1) | toHaveLastResolvedWith(1) | toHaveNthResolvedWith(1, 1)',
    STAYS,
  ),
  noCounterpart('toMatchSnapshot() | toMatchInlineSnapshot() | toMatchFileSnapshot(path)', STAYS),
  noCounterpart('toThrowErrorMatchingSnapshot() | toThrowErrorMatchingInlineSnapshot()', STAYS),
]
