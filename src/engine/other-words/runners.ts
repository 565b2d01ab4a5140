// The built-in matchers of Jest and Vitest, and our way to say each (see row.ts).
import { noCounterpart, row, type Row } from './row.js'

const STAYS = 'It stays a matcher of the runner: write it straight after expect(x).'
const IS_STRICTER =
  'classes, holes and `undefined` fields count here, unless `ignoringClasses.ignoringUndefined` comes first. Hidden state and an error’s name, cause and fields always count, and a File or a Blob equals only itself.'
const NO_PROMISE =
  'a promise is misuse here, as an `await` is probably missing. For the promise itself, write `be.a("promise")`.'
const SEES_INSIDE = 'the content of a Map or a Set counts here, which Vitest’s matcher does not look at.'

export const RUNNERS: readonly Row[] = [
  row('toBe(one)', 'to.be(one)', 'one', '{}'),
  row('toEqual([1])', 'to.equal([1])', '[1]', '[2]', {
    differs: `${IS_STRICTER} The length of an array always counts, though Jest ignores \`undefined\` at its end. Two cycles of different lengths may be equal.`,
  }),
  row('toStrictEqual([1])', 'to.equal([1])', '[1]', '[2]', {
    differs:
      'an object with no prototype is a plain object here. To say that only a class or an `undefined` field differs, write `not.to.strictly.deep.equal`.',
  }),
  row('toMatchObject({ a: 1 })', 'to.have.subset({ a: 1 })', '{ a: 1, b: 2 }', '{ a: 2 }', {
    differs:
      'a shape matches the entries of a Map or the value of a Vue ref here, and an array may have further named fields. A RegExp in the shape is a value to equal; for a pattern, write `should.match(…)`.',
  }),
  row('toBeTruthy()', 'to.be.truthy', '1', '0', { differs: NO_PROMISE }),
  row('toBeFalsy()', 'to.be.falsy', '0', '1'),
  row('toBeNull()', 'to.be.null', 'null', 'undefined'),
  row('toBeUndefined()', 'to.be.undefined', 'undefined', 'null'),
  row('toBeDefined()', 'to.be.defined', 'null', 'undefined', { differs: NO_PROMISE }),
  row('toBeNullable()', 'to.be.none', 'null', '0'),
  row('toBeNaN()', 'to.be.NaN', 'NaN', '1'),
  row("toBeTypeOf('string')", "to.be.a('string')", "''", '1', { differs: '`null` is no object here.' }),
  row('toBeInstanceOf(Date)', 'to.be.instanceOf(Date)', 'new Date(0)', '0', {
    differs: 'a primitive is an instance of its wrapper class here, and an object with no prototype is an `Object`.',
  }),
  row('toBeOneOf([1, 2])', 'to.be.oneOf([1, 2])', '1', '3', { differs: SEES_INSIDE }),
  row('toBeGreaterThan(1)', 'to.be.above(1)', '2', '1'),
  row('toBeGreaterThanOrEqual(1)', 'to.be.at.least(1)', '1', '0'),
  row('toBeLessThan(1)', 'to.be.below(1)', '0', '1'),
  row('toBeLessThanOrEqual(1)', 'to.be.at.most(1)', '1', '2'),
  row('toBeCloseTo(0.3, 2)', 'to.be.closeTo(0.3, 0.005)', '0.304', '0.31', {
    differs: 'ours takes a distance, and not a number of digits. A number at exactly that distance is close.',
  }),
  row('toContain(1)', 'to.contain(1)', '[1]', '[2]', {
    differs: 'items are compared deeply here, and a record, a Map, bytes or a DOM node are searched too.',
  }),
  row('toContainEqual({ a: 1 })', 'to.contain({ a: 1 })', '[{ a: 1 }]', '[{ a: 2 }]', {
    differs: `a string or bytes are searched for a part here, and a record or a Map for values or entries. Also, ${SEES_INSIDE}`,
  }),
  row('toHaveLength(1)', 'to.have.length(1)', '[1]', '[]', {
    differs: 'a value with no `length` has one here: its size, or the number of its keys.',
  }),
  row("toHaveProperty('a.b', 1)", "to.have.path('a.b', 1)", '{ a: { b: 1 } }', '{ a: {} }', {
    differs: `\`property\` takes one name here, and \`path\` follows the keys of a Map and the value of a Vue ref too. A \`*\` is a wildcard here, so give a key that really is \`*\` in an array. Also, ${SEES_INSIDE}`,
  }),
  row('toMatch(/a/)', 'to.match(/a/)', "'a'", "'b'", {
    differs: 'a string is a pattern here. For a substring, use `contain`.',
  }),
  row('toSatisfy((n) => n > 1)', 'to.satisfy((n) => n > 1)', '2', '1', {
    differs: 'the function may return `[ok, reasons]` here.',
  }),
  row('toThrow(SyntaxError) | toThrowError(SyntaxError)', 'to.throw(SyntaxError)', "() => JSON.parse('')", '() => {}', {
    differs:
      'after `rejects`, any reason counts here, while Jest’s matcher wants an Error. Write `throw(Error)` for that. For `resolves.not.toThrow()`, or `not.toThrow()` on an async function, await `to.be.fulfilled`.',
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
    differs: '`satisfy` takes no promise. For an async mock, write `returned(should.be.a("promise"))`.',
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
