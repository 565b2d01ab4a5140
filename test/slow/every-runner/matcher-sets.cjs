// Real sets of matchers as chain words. `flat` is an `expect` that has the same sets, and is the judge.
const assert = require('node:assert/strict')
const { getAllByRole, getByRole, getByText } = require('@testing-library/dom')
const dom = require('@testing-library/jest-dom/matchers')
const extended = require('jest-extended')
const { JSDOM } = require('jsdom')

const { window } = new JSDOM(`<form id="form">
  <label>Name <input name="name" value="Ada" required aria-describedby="hint"></label>
  <input type="email" name="mail" value="x" required aria-label="Mail" aria-invalid="true" aria-errormessage="fault">
  <input type="checkbox" name="box" checked aria-label="Box"><span role="checkbox" aria-checked="mixed"></span>
  <p id="hint" class="small grey" style="color: red">Your <b>name</b></p><p id="fault" role="alert">Wrong</p><i hidden></i>
  <button disabled class="main">Save</button><button aria-pressed="true">On</button><button aria-pressed="mixed">Half</button>
</form>`)
const form = window.document.getElementById('form')
const [button, hint, name] = [getByRole(form, 'button', { name: 'Save' }), getByText(form, 'Your'), form.elements[0]]
name.focus()
name.setSelectionRange(0, 2)

const ARGUMENTS = {
  toAppearAfter: [hint],
  toAppearBefore: [hint],
  toContainElement: [hint],
  toContainHTML: ['<b>name</b>'],
  toHaveAccessibleName: [/Save/],
  toHaveAttribute: ['name', 'name'],
  toHaveDisplayValue: ['Ada'],
  toHaveFormValues: [{ name: 'Ada' }],
  toHaveRole: ['button'],
  toHaveSelection: ['Ad'],
  toHaveStyle: ['color: rgb(255, 0, 0)'],
  toHaveTextContent: ['Save'],
  toHaveValue: ['Ada'],
  toBeInTheDOM: [form],
}

const wordOf = (name) => name.replace(/^to(HaveBeen|Have|Be)?(.)/, (_, __, first) => first.toLowerCase())

function errorOf(action) {
  try {
    action()
  } catch (error) {
    return error
  }
}

const rejectionOf = (chain) =>
  Promise.resolve(chain).then(
    () => assert.fail('it passed'),
    (error) => error,
  )

module.exports = (test, { expect, fromMatchers, given, should, use }, flat) => {
  let runs = 0
  const own = {
    toBeLoaded(load) {
      runs++
      return load().then((value) => ({ pass: value !== undefined, message: () => `it gave ${value}` }))
    },
    toHaveContext(_, look) {
      look(this)
      return { pass: !this.isNot }
    },
  }
  const domWords = fromMatchers(dom, { subject: (value) => value instanceof window.Element })
  const extendedWords = fromMatchers(extended)
  use(domWords, fromMatchers({ toBeVacant: dom.toBeEmpty }), extendedWords, fromMatchers(own))
  flat.extend({ ...extended, ...dom })

  test('every matcher of jest-dom agrees with its word, in both polarities', () => {
    assert.deepEqual([...domWords.leftOut], ['toBeEmpty'])
    const elements = [
      form,
      ...form.querySelectorAll('*'),
      ...['div', 'form'].map((tag) => window.document.createElement(tag)),
    ]
    const { warn } = console
    // Some of them are deprecated, and say so on each call.
    console.warn = () => {}
    try {
      for (const matcher of Object.keys(dom)) {
        const [word, args] = [matcher === 'toBeEmpty' ? 'vacant' : wordOf(matcher), ARGUMENTS[matcher] ?? []]
        const passes = (assertion, key) => errorOf(() => assertion[key](...args)) === undefined
        const theirs = elements.map((one) => [passes(flat(one), matcher), passes(flat(one).not, matcher)])
        const ours = elements.map((one) => [passes(expect(one).to, word), passes(expect(one).not.to, word)])
        assert.deepEqual(ours, theirs, matcher)
        assert.ok(
          theirs.some(([, negated]) => negated) && (theirs.some(([plain]) => plain) || matcher === 'toHaveClass'),
          matcher,
        )
      }
    } finally {
      console.warn = warn
    }
  })

  test('the words chain, and stand in conditions and blocks', () => {
    expect(button).to.be.disabled().and.have.textContent('Save').and.not.have.class('busy')
    expect(getAllByRole(form, 'textbox')).to.have.each(should.be.required())
    expect({ button }).to.equal({ button: should.not.be.enabled() })
    const { message } = errorOf(() => given(button, (it) => [it.is.enabled(), it.has.text_content('Send')]))
    assert.match(message, /Received element is not enabled[^]*Expected element to have text content:\s+Send/)
  })

  test('the message becomes the reasons, without colour and without its repeat of the call', () => {
    const { message, context } = errorOf(() => expect(hint).to.have.class('busy'))
    assert.equal(context.verdict, 'mismatch')
    assert.match(
      message,
      /^expected .* to have class "busy"\n\nReasons\n {2}▸ Expected the element to have class:\s+busy\s+Received:\s+small grey/,
    )
    assert.ok(!message.includes('\u001b'))
  })

  test('a shared word keeps its old meaning for other subjects', () => {
    expect(name).to.have.value('Ada').and.have.attribute('required')
    expect({ a: 1 }).to.have.value(1).and.have.attribute('a', 1)
    expect([]).to.be.empty
  })

  test('another subject, or a matcher that throws, is misuse under not too', () => {
    const cases = [
      [
        () => expect(hint).to.have.attribute('id').that.does.not.equal('hint'),
        /a plugin’s matcher, which yields no value/,
      ],
      [() => expect('abc').to.have.string('zzz'), /it takes no arguments/],
      [() => expect({}).not.to.be.disabled(), /which this word is not for/],
      [() => expect(button).not.to.have.formValues({}), /toHaveFormValues threw: .*must be called on a form/],
      [() => expect(Promise.resolve('')).not.to.be.a.string(), /an `await` or `resolves` is probably missing/],
    ]
    for (const [action, reason] of cases) {
      const { context, message } = errorOf(action)
      assert.deepEqual([context.verdict, reason.test(message)], ['misuse', true], message)
    }
  })

  test('jest-extended gets the words that are free, and ours stay ours', async () => {
    expect([{ a: 1, b: undefined }])
      .to.be.an.arrayOfSize(1)
      .and.includeAllMembers([{ a: should.be.odd }])
    expect({ a: 1 }).to.containKey('a').and.not.containEntry(['a', 2])
    await expect(Promise.reject(new RangeError('far'))).rejects.to.throwWithMessage(RangeError, 'far')
    await expect(Promise.resolve()).to.resolve().and.not.reject()
    for (const taken of ['toBeWithin', 'toBeTrue', 'toBeNaN', 'toInclude', 'toHaveBeenCalledOnce'])
      assert.ok(extendedWords.leftOut.includes(taken), taken)
    expect(5).to.be.within(1, 5)
    assert.match(errorOf(() => expect(1).to.be.nil()).message, /null or undefined, received:\s+1/)
  })

  test('a matcher that returns a promise is a step that waits, and runs once', async () => {
    await expect(async () => 1).to.be.loaded().and.be.callable
    assert.equal(runs, 1)
    assert.match(
      (await rejectionOf(expect(async () => {}).to.be.loaded().and.be.callable)).message,
      /it gave undefined/,
    )
    const rejecting = await rejectionOf(expect(() => Promise.reject(new Error('down'))).not.to.be.loaded())
    assert.deepEqual([rejecting.context.verdict, /threw: down/.test(rejecting.message)], ['misuse', true])
    assert.match(
      errorOf(() => expect([async () => 1]).not.to.have.some(should.be.loaded())).message,
      /nothing can wait here/,
    )
  })

  test('a matcher gets its context', () => {
    const seen = []
    const look = ({ isNot, equals, utils, customTesters }) =>
      seen.push([
        isNot,
        equals({ a: undefined }, {}),
        equals(new Set([1]), new Set([2]), [utils.iterableEquality]),
        utils.stringify([1]).includes('1'),
        customTesters.length >= 0,
      ])
    expect(1).to.have.context(look).and.not.have.context(look)
    assert.deepEqual(
      seen,
      [false, true].map((isNot) => [isNot, true, false, true, true]),
    )
  })
}
