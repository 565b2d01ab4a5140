// The words of chai, sinon-chai and chai-as-promised, and our way to say each (see row.ts). A word whose meaning
// depends on the rest of the chain has no rewrite here, because `migrate` has a rule of its own for it.
import { exact, noCounterpart, row, type Row } from './row.js'

export const CHAI: readonly Row[] = [
  row('to.be.been.is.and.has.have.with.that.which.at.of.but.does.also.ok', 'to.be.ok', '1', '0', {
    note: 'These words only make a chain read well, here as in chai.',
  }),
  row('still.ok | same.ok', 'to.be.ok', '1', '0', { differs: 'our `same` means `equal`, and we do not have `still`.' }),
  row('not.ok', 'not.to.be.ok', '0', '1', { differs: 'ours negates the next check only.' }),
  row('equal(one) | equals(one) | eq(one)', 'to.be(one)', 'one', '{}', {
    differs: 'chai’s `equal` is `===`, and ours compares deeply. For `===`, write `strictly.equal`.',
  }),
  row('deep.equal([1]) | eql([1]) | eqls([1])', 'to.equal([1])', '[1]', '[2]', {
    note: 'All comparisons are deep here.',
  }),
  row("a('string') | an('string')", "to.be.a('string')", "''", '1', {
    differs: "ours also counts an array as an `'object'`.",
  }),
  row('instanceof(Date) | instanceOf(Date)', 'to.be.instanceOf(Date)', 'new Date(0)', '0'),
  exact('true', 'to.be.true', 'true', '1'),
  exact('false', 'to.be.false', 'false', '0'),
  exact('null', 'to.be.null', 'null', 'undefined'),
  exact('undefined', 'to.be.undefined', 'undefined', 'null'),
  exact('exist | exists', 'to.exist', '0', 'null'),
  exact('NaN', 'to.be.NaN', 'NaN', '1', { negated: 'be(NaN)' }),
  exact('finite', 'to.be.finite', '1', 'Infinity', { precondition: "be.a('number')" }),
  row('numeric', "to.be.a('number', 'bigint')", '1', "'1'", {
    step: "be.a('number', 'bigint')",
    negated: "strictly.be.a('number', 'bigint')",
  }),
  exact('callable', 'to.be.callable', '() => {}', '{}'),
  row('iterable', "to.be.an('iterable')", '[]', '{}', { step: "be.an('iterable')" }),
  noCounterpart(
    'arguments | Arguments',
    'We have no word for an `arguments` object. Use a rest parameter, which is an array.',
  ),
  row('empty', 'to.be.empty', '[]', '[1]', {
    differs: 'ours also counts `null`, `false` and 0 as empty.',
  }),
  exact('above(1) | gt(1) | greaterThan(1)', 'to.be.above(1)', '2', '1'),
  exact('least(1) | gte(1) | greaterThanOrEqual(1)', 'to.be.at.least(1)', '1', '0'),
  exact('below(1) | lt(1) | lessThan(1)', 'to.be.below(1)', '0', '1'),
  exact('most(1) | lte(1) | lessThanOrEqual(1)', 'to.be.at.most(1)', '1', '2'),
  exact('within(1, 5)', 'to.be.within(1, 5)', '5', '6'),
  exact('closeTo(1, 0.5) | approximately(1, 0.5)', 'to.be.closeTo(1, 0.5)', '1.5', '2', {
    differs: 'our `approximately` goes before another word, as in `approximately(0.5).equal(1)`.',
  }),
  row('oneOf([1, 2])', 'to.be.oneOf([1, 2])', '1', '3'),
  row('length(1) | lengthOf(1)', 'to.have.length(1)', '[1]', '[]'),
  row('include(1) | includes(1) | contain(1) | contains(1)', 'to.contain(1)', '[1]', '[2]', {
    differs: 'ours compares deeply, and takes a second argument for another item to look for.',
  }),
  row("string('b')", "to.contain('b')", "'abc'", "'ac'"),
  exact('match(/a/) | matches(/a/)', 'to.match(/a/)', "'a'", "'b'"),
  row('members([1, 2])', 'to.have.members([1, 2])', '[2, 1]', '[1]'),
  row('include.members([1])', 'to.include.members([1])', '[2, 1]', '[2]', {
    differs: 'with ours, an item that is listed twice must be there twice.',
  }),
  row('ordered.members([1, 2])', 'to.have.ordered.members([1, 2])', '[1, 2]', '[2, 1]'),
  row("keys('a') | key('a') | all.keys('a')", "to.have.only.keys('a')", '{ a: 1 }', '{ a: 1, b: 2 }', {
    differs: 'chai’s `keys` allows no other keys, and ours does. Our `all` is for conditions, and not for keys.',
  }),
  row("include.keys('a')", "to.have.keys('a')", '{ a: 1, b: 2 }', '{ b: 2 }'),
  row("any.keys('a', 'b')", "to.have.any.keys('a', 'b')", '{ b: 1 }', '{ c: 1 }'),
  row("property('a', 1)", "to.have.property('a', 1)", '{ a: 1 }', '{ a: 2 }', {
    differs: 'after ours, `and` checks the same object again. To check the property’s value, write `that`.',
  }),
  row(
    "own.property('a') | ownProperty('a') | haveOwnProperty('a')",
    "to.have.own.property('a')",
    '{ a: 1 }',
    'Object.create({ a: 1 })',
  ),
  row("nested.property('a.b[0]')", "to.have.path('a.b[0]')", '{ a: { b: [1] } }', '{ a: {} }'),
  noCounterpart(
    "ownPropertyDescriptor('a') | haveOwnPropertyDescriptor('a')",
    "Assert on `Object.getOwnPropertyDescriptor(x, 'a')`.",
  ),
  row('containSubset({ a: { b: 1 } })', 'to.have.subset({ a: { b: 1 } })', '{ a: { b: 1, c: 2 } }', '{ a: {} }', {
    note: 'Ours compares the items of arrays by position.',
  }),
  row("respondTo('trim') | respondsTo('trim')", "to.implement('trim')", "''", '[]', { step: 'strictly.implement($1)' }),
  row("itself.respondTo('from')", "to.have.property('from').that.is.callable", 'Array', 'Map'),
  row('satisfy((n) => n > 1) | satisfies((n) => n > 1)', 'to.satisfy((n) => n > 1)', '2', '1'),
  row(
    'throw(SyntaxError) | throws(SyntaxError) | Throw(SyntaxError)',
    'to.throw(SyntaxError)',
    "() => JSON.parse('')",
    '() => {}',
    { differs: 'after ours, the next check is on the message. Write `.error` to check the error.' },
  ),
  row("change(state, 'n') | changes(state, 'n')", 'to.change(() => state.n)', '() => state.n++', '() => {}', {
    note: 'Ours takes a function that reads the value, and not an object and a key.',
  }),
  row(
    "increase(state, 'n').by(1) | increases(state, 'n').by(1)",
    'to.increase(() => state.n).by(1)',
    '() => state.n++',
    '() => state.n--',
    { differs: 'after our `change`, `by` needs a negative number if the value goes down.' },
  ),
  row(
    "decrease(state, 'n') | decreases(state, 'n')",
    'to.decrease(() => state.n)',
    '() => state.n--',
    '() => state.n++',
  ),
  exact('extensible', 'to.be.extensible', '{}', 'Object.seal({})'),
  exact('sealed', 'to.be.sealed', 'Object.seal({})', '{}'),
  exact('frozen', 'to.be.frozen', 'Object.freeze({})', '{}'),
]

/** A rewrite that calls the spy's own method. sinon compares values in its own way, so our check could be weaker. */
const asking = (method: string) => ({
  step: `satisfy((spy) => spy.${method}($*))`,
  negated: `satisfy((spy) => spy.${method}($*))`,
})

const viaSpy = (theirs: string, passesOn: string, failsOn: string): Row =>
  row(theirs, `to.satisfy((spy) => spy.${theirs})`, passesOn, failsOn, asking(theirs.replace(/\(.*/, '')))

export const SINON_CHAI: readonly Row[] = [
  exact('called', 'to.have.been.called', 'called([])', 'called()'),
  exact('calledOnce', 'to.have.been.calledOnce', 'called([])', 'called([], [])'),
  row('calledTwice', 'to.have.been.calledTimes(2)', 'called([], [])', 'called([])', {
    step: 'have.been.calledTimes(2)',
  }),
  row('calledThrice', 'to.have.been.calledTimes(3)', 'called([], [], [])', 'called([])', {
    step: 'have.been.calledTimes(3)',
  }),
  exact('callCount(2)', 'to.have.been.calledTimes(2)', 'called([], [])', 'called([])'),
  row('calledWith(1)', 'to.have.been.calledWith(1)', 'called([1])', 'called([2])', {
    differs: 'sinon allows the call to have more arguments, and ours does not.',
    ...asking('calledWith'),
    step: 'ignoringExtraArguments.have.been.calledWith($*)',
  }),
  row('calledOnceWith(1)', 'to.have.been.calledOnceWith(1)', 'called([1])', 'called([1], [1])', {
    differs: 'sinon allows the call to have more arguments, and ours does not.',
    ...asking('calledOnceWith'),
    step: 'ignoringExtraArguments.have.been.calledOnceWith($*)',
  }),
  exact('calledWithExactly(1)', 'to.have.been.calledWith(1)', 'called([1])', 'called([1, 2])', {
    negated: asking('calledWithExactly').step,
  }),
  exact('calledOnceWithExactly(1)', 'to.have.been.calledOnceWith(1)', 'called([1])', 'called([1, 2])', {
    negated: asking('calledOnceWithExactly').step,
  }),
  row(
    'calledWithMatch({ a: 1 })',
    'to.have.been.calledWith(should.have.subset({ a: 1 }))',
    'called([{ a: 1, b: 2 }])',
    'called([{ a: 2 }])',
    asking('calledWithMatch'),
  ),
  row('calledBefore(other)', 'to.have.been.calledBefore(other)', 'earlier', 'later', asking('calledBefore')),
  row('calledAfter(other)', 'to.have.been.calledAfter(other)', 'later', 'earlier', asking('calledAfter')),
  viaSpy('calledImmediatelyBefore(other)', 'earlier', 'later'),
  viaSpy('calledImmediatelyAfter(other)', 'later', 'earlier'),
  viaSpy('calledOn(undefined)', 'called([])', 'called()'),
  row(
    'calledWithNew',
    'to.satisfy((spy) => spy.calledWithNew())',
    '((Spy) => (new Spy(), Spy))(called())',
    'called([])',
    asking('calledWithNew'),
  ),
  row('returned(1)', 'to.have.returned(1)', 'called([1])', 'called([2])', asking('returned')),
  row('thrown()', 'to.satisfy((spy) => spy.threw())', 'called([Error()])', 'called([1])', asking('threw')),
  row('always.calledWith(1)', 'to.satisfy((spy) => spy.alwaysCalledWith(1))', 'called([1], [1])', 'called([1], [2])'),
]

export const CHAI_AS_PROMISED: readonly Row[] = [
  row('eventually.equal(1)', 'resolves.to.equal(1)', 'Promise.resolve(1)', 'Promise.resolve(2)'),
  row('become([1])', 'resolves.to.equal([1])', 'Promise.resolve([1])', 'Promise.resolve([2])'),
  row('fulfilled', 'to.be.fulfilled', 'Promise.resolve()', 'Promise.reject(Error())'),
  row('rejected', 'rejects.to.throw()', 'Promise.reject(Error())', 'Promise.resolve()'),
  row(
    'rejectedWith(TypeError)',
    'rejects.to.throw(TypeError)',
    'Promise.reject(TypeError())',
    'Promise.reject(Error())',
  ),
  noCounterpart('notify(done)', 'Await the chain, or return it from the test.'),
]
