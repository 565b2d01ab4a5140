// What people try who know none of the libraries.
import { row, type Row } from './row.js'

const typeName = (name: string, passesOn: string): Row =>
  row(name, `to.be.${/^[aeiou]/.test(name) ? 'an' : 'a'}('${name}')`, passesOn, 'null')

export const GUESSES: readonly Row[] = [
  row(
    'every((n) => n > 1) | everyItem((n) => n > 1) | forEach((n) => n > 1) | allSatisfy((n) => n > 1)',
    'to.have.each((n) => n > 1)',
    '[2]',
    '[2, 1]',
  ),
  row('noneOf(1, 2) | containNone(1, 2)', 'not.to.contain.anyOf(1, 2)', '[3]', '[2]'),
  row('containAll(1, 2) | allOf(1, 2)', 'to.contain(1, 2)', '[2, 1, 0]', '[1]'),
  row('containAny(1, 2)', 'to.contain.anyOf(1, 2)', '[2]', '[3]'),
  row('subsetOf([1, 2])', 'to.have.each(should.be.oneOf([1, 2]))', '[1]', '[1, 3]', {
    note: '`subset` is for the fields of an object.',
  }),
  row('supersetOf([1, 2]) | superset([1, 2])', 'to.include.members([1, 2])', '[3, 2, 1]', '[1]'),
  row('sameMembers([1, 2]) | inAnyOrder([1, 2]) | unordered([1, 2])', 'to.have.members([1, 2])', '[2, 1]', '[1]'),
  row('arrayContaining([1])', 'to.include.members([1])', '[2, 1]', '[2]'),
  row(
    'match({}) | objectContaining({}) | like({}) | partially({}) | shape({})',
    'to.have.subset({ a: 1 })',
    '{ a: 1, b: 2 }',
    '{ a: 2 }',
  ),
  row('deepEqual([1]) | deepEquals([1]) | equalTo([1])', 'to.equal([1])', '[1]', '[2]'),
  row('notEqual(1)', 'not.to.equal(1)', '2', '1'),
  row('identical(one) | sameAs(one)', 'to.be(one)', 'one', '{}'),
  row('in([1, 2])', 'to.be.oneOf([1, 2])', '1', '3'),
  row('nullish', 'to.be.none', 'null', '0'),
  row('zero', 'to.equal(0)', '0', '1'),
  row('nonEmpty | notEmpty', 'not.to.be.empty', '[1]', '[]'),
  row('distinct | noDuplicates', 'to.be.unique', '[1, 2]', '[1, 1]'),
  row('duplicates', 'not.to.be.unique', '[1, 1]', '[1, 2]'),
  row('ascending', 'to.be.sorted', '[1, 2]', '[2, 1]'),
  row('descending', "to.be.sortedBy((item) => item, 'desc')", '[2, 1]', '[1, 2]'),
  row('count(1)', 'to.have.length(1)', '[1]', '[]'),
  row('near(1, 0.5) | about(1, 0.5) | roughly(1, 0.5)', 'to.be.closeTo(1, 0.5)', '1.5', '2'),
  row("substring('b')", "to.contain('b')", "'abc'", "'ac'"),
  row("beginWith('a') | beginsWith('a') | prefix('a')", "to.startWith('a')", "'ab'", "'ba'"),
  row("suffix('b')", "to.endWith('b')", "'ab'", "'ba'"),
  row("message('full')", "to.have.property('message', 'full')", "Error('full')", "Error('empty')"),
  row("field('a') | prop('a')", "to.have.property('a')", '{ a: 1 }', '{}'),
  row("entry('a', 1) | entries({ a: 1 })", 'to.contain({ a: 1 })', '{ a: 1, b: 2 }', '{ a: 2 }'),
  row(
    "omit('id') | omitting('id') | ignoring('id') | except('id')",
    "to.excluding('id').equal({ a: 1 })",
    '{ id: 7, a: 1 }',
    '{ id: 7, a: 2 }',
  ),
  row('caseInsensitive | ignoreCase', "to.ignoringCase.equal('a')", "'A'", "'b'"),
  row('or', 'to.satisfy.any(should.be.none, should.be.above(1))', 'null', '0'),
  row('never', 'not.to.have.been.called', 'called()', 'called([])'),
  row('return(1) | returns(1)', 'to.have.result(1)', '() => 1', '() => 2', {
    note: 'That calls the function. For what a mock has returned, use `returned`.',
  }),
  row(
    'resolveTo(1) | resolveWith(1) | resolved(1)',
    'resolves.to.equal(1)',
    'Promise.resolve(1)',
    'Promise.resolve(2)',
  ),
  row('rejectWith(TypeError)', 'rejects.to.throw(TypeError)', 'Promise.reject(TypeError())', 'Promise.reject(Error())'),
  row('schema(z.number())', 'to.matchSchema(z.number())', '1', "'1'"),
  ...Object.entries({
    array: '[]',
    number: '1',
    boolean: 'false',
    object: '{}',
    function: '() => {}',
    date: 'new Date(0)',
    error: 'Error()',
  }).map(([name, passesOn]) => typeName(name, passesOn)),
]
