// The matchers of jest-extended, our way to say each, and how `migrate` rewrites it (see row.ts).
import { exact, noCounterpart, row, type Row } from './row.js'

const STRING = "be.a('string')"
const ARRAY = "be.an('array')"
const RECORD = "be.an('object').and.not.be.an('iterable')"

export const JEST_EXTENDED: readonly Row[] = [
  noCounterpart('pass() | fail()', 'Throw an error, or assert nothing.'),
  row('toBeEmpty()', 'to.be.empty', '[]', '[1]', {
    differs: 'ours also counts `null`, `false` and 0 as empty.',
    step: 'strictly.be.empty',
    precondition: "satisfy.any(should.be.an('iterable'), should.equal({}))",
    negated: false,
  }),
  row('toBeEmptyObject()', 'to.equal({})', '{}', '{ a: 1 }', { step: 'equal({})', negated: false }),
  exact('toBeNil()', 'to.be.none', 'null', '0'),
  exact('toBeTrue()', 'to.be.true', 'true', '1'),
  exact('toBeFalse()', 'to.be.false', 'false', '0'),
  exact('toBeOneOf([1, 2])', 'to.be.oneOf([1, 2])', '1', '3', { literals: 'negated' }),
  row('toSatisfy((n) => n > 1)', 'to.satisfy((n) => n > 1)', '2', '1', {
    step: 'satisfy((value) => Boolean($1(value)))',
    negated: false,
  }),
  exact('toBeArray()', "to.be.an('array')", '[]', '{}'),
  exact('toBeBigInt()', "to.be.a('bigint')", '1n', '1'),
  row('toBeBoolean()', "to.be.a('boolean')", 'false', '0', {
    step: "be.a('boolean')",
    negated: "strictly.be.a('boolean')",
  }),
  row('toBeDate()', 'to.be.a(Date).and.be.a.validDate', 'new Date(0)', '0', {
    precondition: 'be.a(Date)',
    step: 'be.a.validDate',
  }),
  exact('toBeFunction()', 'to.be.callable', '() => {}', '{}'),
  exact('toBeNumber()', "to.be.a('number')", '1', "'1'"),
  row('toBeObject()', "to.be.a('dict')", '{}', '[]', {
    note: 'A `dict` is a plain object or a Map, but not an instance of a class.',
    step: "be.an('object').and.not.be.an('array')",
    negated: false,
  }),
  row('toBeString()', "to.be.a('string')", "''", '1', { step: "be.a('string')", negated: "strictly.be.a('string')" }),
  exact('toBeSymbol()', "to.be.a('symbol')", 'Symbol()', "'a'"),
  exact('toBeNaN()', 'to.be.NaN', 'NaN', '1', { negated: false }),
  exact('toBeFinite()', 'to.be.finite', '1', 'Infinity', { precondition: "be.a('number')" }),
  exact('toBeInteger()', 'to.be.an.integer', '1', '1.5', { precondition: "be.a('number')" }),
  exact('toBePositive()', 'to.be.positive', '1', '0', { precondition: 'be.finite' }),
  exact('toBeNegative()', 'to.be.negative', '-1', '0', { precondition: 'be.finite' }),
  exact('toBeEven()', 'to.be.even', '2', '3'),
  exact('toBeOdd()', 'to.be.odd', '3', '2'),
  row('toBeWithin(1, 5)', 'to.be.at.least(1).and.below(5)', '1', '5', {
    differs: 'jest-extended leaves out the upper end, while our `toBeWithin` includes both ends.',
    step: 'be.at.least($1).and.below($2)',
    negated: false,
  }),
  row('toBeInRange(1, 5)', 'to.have.each(should.be.at.least(1).and.below(5))', '[1, 4]', '[1, 5]', {
    precondition: ARRAY,
    step: 'have.each(should.be.at.least($1).and.below($2))',
    negated: false,
  }),
  exact('toBeValidDate()', 'to.be.a.validDate', 'new Date(0)', 'new Date(NaN)'),
  row('toBeDateString()', 'to.be.a.dateString', "'2024-02-29'", "'soon'", {
    differs: 'ours accepts only a day that exists, written in a common format.',
  }),
  exact('toBeAfter(new Date(5))', 'to.be.after(new Date(5))', 'new Date(6)', 'new Date(5)', {
    precondition: 'be.a(Date)',
  }),
  exact('toBeAfterOrEqualTo(new Date(5))', 'to.be.at.least(new Date(5))', 'new Date(5)', 'new Date(4)', {
    precondition: 'be.a(Date)',
  }),
  exact('toBeBefore(new Date(5))', 'to.be.before(new Date(5))', 'new Date(4)', 'new Date(5)', {
    precondition: 'be.a(Date)',
  }),
  exact('toBeBeforeOrEqualTo(new Date(5))', 'to.be.at.most(new Date(5))', 'new Date(5)', 'new Date(6)', {
    precondition: 'be.a(Date)',
  }),
  exact(
    'toBeBetween(new Date(1), new Date(5))',
    'to.be.between(new Date(1), new Date(5))',
    'new Date(5)',
    'new Date(6)',
    { precondition: 'be.a(Date)' },
  ),
  row('toBeHexadecimal()', 'to.match(/^#([\\da-f]{3}){1,2}$/i)', "'#abc'", "'abc'", {
    differs: 'jest-extended looks for a colour, while our `hexadecimal` accepts any hexadecimal digits.',
    step: 'match(/^#([\\da-f]{3}){1,2}$/i)',
  }),
  exact("toStartWith('a')", "to.startWith('a')", "'ab'", "'ba'", { precondition: STRING }),
  exact("toEndWith('b')", "to.endWith('b')", "'ab'", "'ba'", { precondition: STRING }),
  exact("toInclude('b')", "to.contain('b')", "'abc'", "'ac'", {
    precondition: STRING,
    negated: 'strictly.contain($1)',
  }),
  row("toIncludeMultiple(['a', 'c'])", "to.contain('a', 'c')", "'abc'", "'ab'", {
    precondition: STRING,
    step: 'contain(...$1)',
    negated: 'strictly.contain(...$1)',
  }),
  row("toIncludeRepeated('a', 2)", "to.have.occurrences('a', 2)", "'aba'", "'ab'"),
  exact("toEqualCaseInsensitive('a')", "to.ignoringCase.equal('a')", "'A'", "'b'", {
    precondition: STRING,
    negated: false,
  }),
  exact("toEqualIgnoringWhitespace('ab')", "to.ignoringWhitespace.equal('ab')", "'a b'", "'a c'", {
    precondition: STRING,
  }),
  row('toBeArrayOfSize(1)', "to.be.an('array').with.length(1)", '[1]', "'a'", {
    precondition: ARRAY,
    step: 'have.length($1)',
  }),
  exact('toIncludeAllMembers([1, 2])', 'to.include.members([1, 2])', '[3, 2, 1]', '[1]', {
    note: 'An item that is listed twice must be there twice.',
    precondition: ARRAY,
    negated: false,
  }),
  row('toIncludeAnyMembers([1, 2])', 'to.contain.anyOf(1, 2)', '[2]', '[3]', {
    precondition: ARRAY,
    step: 'contain.anyOf(...$1)',
    literals: 'negated',
  }),
  exact('toIncludeSameMembers([1, 2])', 'to.have.members([1, 2])', '[2, 1]', '[1, 2, 2]', {
    precondition: ARRAY,
    literals: 'negated',
  }),
  row(
    'toIncludeAllPartialMembers([{ a: 1 }])',
    'to.include.members([should.have.subset({ a: 1 })])',
    '[{ a: 1, b: 2 }, {}]',
    '[{ a: 2 }]',
    { precondition: ARRAY, step: 'include.members($1.map((part) => should.have.properties(part)))', negated: false },
  ),
  row(
    'toIncludeSamePartialMembers([{ a: 1 }])',
    'to.have.members([should.have.subset({ a: 1 })])',
    '[{ a: 1, b: 2 }]',
    '[{ a: 1 }, {}]',
    { precondition: ARRAY, step: 'have.members($1.map((part) => should.have.properties(part)))', negated: false },
  ),
  row('toPartiallyContain({ a: 1 })', 'to.contain(should.have.subset({ a: 1 }))', '[{ a: 1, b: 2 }]', '[{ a: 2 }]', {
    precondition: ARRAY,
    step: 'contain(should.have.own.properties($1))',
    negated: false,
  }),
  row('toSatisfyAll((n) => n > 1)', 'to.have.each((n) => n > 1)', '[2]', '[2, 1]', {
    note: 'An empty list fails here.',
    precondition: ARRAY,
    step: 'have.each((item) => Boolean($1(item)))',
    negated: false,
  }),
  row('toSatisfyAny((n) => n > 1)', 'to.have.some((n) => n > 1)', '[1, 2]', '[1]', {
    precondition: ARRAY,
    step: 'have.some((item) => Boolean($1(item)))',
    negated: false,
  }),
  row("toContainKey('a')", "to.have.key('a')", '{ a: 1 }', '{ b: 1 }', {
    precondition: RECORD,
    step: 'have.own.property($1)',
  }),
  row("toContainKeys(['a', 'b'])", "to.have.keys('a', 'b')", '{ a: 1, b: 1, c: 1 }', '{ a: 1 }', {
    precondition: RECORD,
    step: 'have.own.properties(...$1)',
    negated: 'strictly.have.own.properties(...$1)',
  }),
  row("toContainAllKeys(['a'])", "to.have.only.keys('a')", '{ a: 1 }', '{ a: 1, b: 1 }', {
    precondition: RECORD,
    step: 'have.only.keys($1)',
    negated: false,
  }),
  row("toContainAnyKeys(['a', 'b'])", "to.have.any.keys('a', 'b')", '{ b: 1 }', '{ c: 1 }', {
    precondition: RECORD,
    step: 'have.any.keys($1)',
    negated: false,
  }),
  row('toContainValue(1)', 'to.have.value(1)', '{ a: 1 }', '{ a: 2 }', {
    precondition: RECORD,
    step: 'have.value($1)',
    literals: 'negated',
  }),
  row('toContainValues([1, 2])', 'to.have.values(1, 2)', '{ a: 1, b: 2, c: 3 }', '{ a: 1 }', {
    precondition: RECORD,
    step: 'have.values(...$1)',
    negated: false,
  }),
  row('toContainAllValues([1, 2])', 'to.contain.only(1, 2)', '{ a: 2, b: 1 }', '{ a: 1, b: 2, c: 3 }', {
    precondition: RECORD,
    step: 'contain.only(...$1)',
    negated: false,
    literals: 'always',
  }),
  row('toContainAnyValues([1, 2])', 'to.have.any.values(1, 2)', '{ a: 2 }', '{ a: 3 }', {
    precondition: RECORD,
    step: 'have.any.values(...$1)',
    literals: 'negated',
  }),
  row("toContainEntry(['a', 1])", 'to.contain({ a: 1 })', '{ a: 1, b: 2 }', '{ a: 2 }', {
    precondition: RECORD,
    step: 'have.own.properties(Object.fromEntries([$1]))',
    literals: 'negated',
  }),
  row("toContainEntries([['a', 1]])", 'to.contain({ a: 1 })', '{ a: 1, b: 2 }', '{ a: 2 }', {
    precondition: RECORD,
    step: 'have.own.properties(Object.fromEntries($1))',
    negated: 'strictly.have.own.properties(Object.fromEntries($1))',
    literals: 'negated',
  }),
  row("toContainAllEntries([['a', 1]])", 'to.contain.only({ a: 1 })', '{ a: 1 }', '{ a: 1, b: 2 }', {
    precondition: RECORD,
    step: 'contain.only(Object.fromEntries($1))',
    negated: false,
  }),
  row("toContainAnyEntries([['a', 1], ['b', 2]])", 'to.contain.anyOf({ a: 1 }, { b: 2 })', '{ b: 2 }', '{ a: 2 }', {
    precondition: RECORD,
    step: 'contain.anyOf(...$1.map(([key, value]) => ({ [key]: value })))',
    negated: false,
  }),
  exact('toBeExtensible()', 'to.be.extensible', '{}', 'Object.seal({})'),
  exact('toBeFrozen()', 'to.be.frozen', 'Object.freeze({})', '{}'),
  exact('toBeSealed()', 'to.be.sealed', 'Object.seal({})', '{}'),
  row('toChange(() => state.n)', 'to.change(() => state.n)', '() => state.n++', '() => {}'),
  row('toChangeBy(() => state.n, 2)', 'to.change(() => state.n).by(2)', '() => (state.n += 2)', '() => state.n++'),
  row('toChangeTo(() => state.n, 2)', 'to.change(() => state.n).into(2)', '() => (state.n = 2)', '() => state.n++'),
  row('toThrowWithMessage(SyntaxError, /JSON/)', 'to.throw(SyntaxError, /JSON/)', "() => JSON.parse('')", '() => {}', {
    note: 'If you give a string, ours looks for it anywhere in the message.',
  }),
  row('toResolve()', 'to.be.fulfilled', 'Promise.resolve()', 'Promise.reject()', {
    step: 'be.fulfilled',
    negated: false,
  }),
  row('toReject()', 'rejects.to.throw()', 'Promise.reject()', 'Promise.resolve()', {
    step: 'rejects.to.throw()',
    negated: false,
  }),
  exact('toHaveBeenCalledOnce()', 'to.have.been.calledOnce', 'called([])', 'called([], [])'),
  exact('toHaveBeenCalledExactlyOnceWith(1)', 'to.have.been.calledOnceWith(1)', 'called([1])', 'called([1], [1])', {
    negated: false,
  }),
  row('toHaveBeenCalledBefore(other)', 'to.have.been.calledBefore(other)', 'earlier', 'later', {
    note: 'Both mocks must have been called.',
  }),
  row('toHaveBeenCalledAfter(other)', 'to.have.been.calledAfter(other)', 'later', 'earlier', {
    note: 'Both mocks must have been called.',
  }),
]
