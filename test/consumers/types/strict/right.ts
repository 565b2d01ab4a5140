// Compiled with strict types, never run: right assertions, all of which must compile.
import 'expect-grappa/strict-types'
import { msg, should } from 'expect-grappa'
import { expectTypeOf } from 'expect-type'
import { expect, fn, mockOf, spyOn } from '../typed-runner.js'
import { type Mail, mailer, type Order, order, orders, type Pet, pet, Role, type State, states, user } from './shop.js'

declare function compiles(...helpers: unknown[]): void
declare const text: string
declare const mystery: unknown
declare const anything: ReturnType<typeof JSON.parse>
declare const wider: State | 'void' | undefined
declare const id: string & { readonly brand: 'id' }
declare const colour: `#${string}` | 'none'
declare const counts: Record<number, string>
declare const error: Error
type Json = string | number | Json[] | { [key: string]: Json }
declare const json: Json
class Account {
  private hash = ''
  constructor(readonly state: State) {}
  check(): boolean {
    return this.hash !== ''
  }
}

// Literals.
expect(order.state).to.equal('paid', msg('note')).and.equal(text).and.equal(wider).and.equal(anything)
expect(order.state).not.to.equal(null).and.not.equal(undefined).and.not.equal(1).and.contain('ai').and.startWith('p')
expect(order.state)
  .to.be.oneOf(['draft', 'paid'])
  .and.be.oneOf(states)
  .and.be.oneOf(new Set(states))
  .and.be.within('unpaid')
expect(user.role).to.equal(Role.Admin).and.equal('admin')
expect(id).to.equal('u1')
expect(colour).to.equal('#fff').and.equal('none')
expect(order).to.equal({ ...order, state: should.be.a('string'), lines: [expect.anything()], notes: { any: 'thing' } })
expect(order).to.have.subset({ buyer: expect.objectContaining({ role: 'x' }), priority: 2 })
expect(pet).to.equal({ kind: 'dog', tricks: ['sit'] })
expect(states).to.contain('paid', wider, should.be.ok, msg('note')).and.have.members(['paid']).and.equal([])
expect(order).to.contain({ state: 'paid' }).and.contain(1).and.contain('paid').and.contain(user).and.have.value(user)
expect(json)
  .to.equal({ a: [1, { b: 'c' }] })
  .and.equal(json)
expect(mystery).to.equal('a').and.contain({ a: 1 }).and.have.subset({ a: 'b' }).and.have.path('a.b', 1)
expect(anything).to.have.key('a').and.have.property('b', 1).and.have.been.calledWith(1).and.excluding('a').equal({})

expect(orders).to.have.members([
  { ...order, id: 1, total: wider?.length },
  { ...order, id: 2, total: undefined },
])
expect(user).to.contain(new Account('paid'))

// What the compiler has narrowed may have changed since.
export function narrowed(change: (set: (pet: Pet) => void) => void): void {
  order.state = 'draft'
  expect(order.state).to.equal('paid')
  let current: Pet = { kind: 'cat', lives: 9 }
  change((next) => (current = next))
  expect(current).to.have.subset({ kind: 'dog' }).and.have.property('kind', 'dog')
}

// Modifiers.
expect(order.state).to.ignoringCase.equal('PAID').and.ignoringWhitespace.be.oneOf([' paid'])
expect(order).to.ignoringCase.have.subset({ state: 'PAID' }).and.ignoringCase.have.property('state', 'PAID')
expect(order.priority).to.approximately(0.5).equal(1.2)
expect(order).to.excluding('id', 'buyer.name', 'lines[*].sku', '**.at', 'notes.any').equal({ state: 'paid' })
expect(orders)
  .to.excluding('id', '[0].total', '*.total')
  .have.members([{ state: 'paid' }])
expect(order).to.excluding('name').have.property('buyer', { role: Role.Guest })
expect(new Account('paid')).to.ignoringClasses.equal({ state: 'paid' })

// Keys and paths.
expect(user).not.to.have.key('password').and.not.have.property('password').and.not.have.path('home.secret')
expect(user).not.to.have.any.keys('password', 'hash').and.not.have.subset({ password: 'x' }).and.not.contain({ a: 1 })
expect(user).to.have.key('home').and.have.key(text).and.have.key(should.be.ok).and.have.property('toString')
expect(pet).to.have.key('lives').and.have.path('tricks[0]').and.have.path('tricks.length')
expect(order).to.have.path('notes.a.b').and.have.path('lines[*].sku').and.have.path('**.sku').and.have.path(text)
expect(order).to.have.path('notes["a.b"]').and.have.path('lines.0.sku').and.have.path(['lines', 0, 'sku'])
expect(orders).to.have.key(0).and.have.property('0').and.have.property('length', 1).and.have.at(0)
expect(counts).to.have.key(1).and.have.key('1')
expect({ 'a.b': 1 }).to.have.path('a.b')
expect(error).to.have.property('code', 'E1').and.have.properties({ status: 1 })
expect(new Account('paid')).to.have.property('hash').and.implement('check')
expect(new URLSearchParams()).to.have.key('page')
expect(new Map([['a', 1]]))
  .to.have.key('b')
  .and.have.property('size', 1)
expect(user)
  .to.have.any.keys('name', 'login')
  .and.not.have.any.keys(...text.split(','))
  .and.have.keys(...text.split(','))
expect(states).to.contain(...states)
expect(document.getElementById('save')).to.have.property('disabled', false)
expect({} as object).to.have.key('a')
expect(text).to.have.property('length', 1)
expectTypeOf(expect(order).to.have.key('buyer', msg('note')).that.has.property('name').subject).toBeString()
expectTypeOf(expect(order).to.have.keys('id', 'total').subject).toEqualTypeOf<unknown[]>()

// Mocks.
const send = mockOf<(to: string, mail?: Mail) => State>()
const log = mockOf<(level: 'info' | 'warn', ...parts: unknown[]) => void>()
expect(send).to.have.been.calledWith('a').and.have.been.calledWith('a', { template: 'reset' }, msg('note'))
expect(send).to.have.been.calledWith(expect.any(String), { template: should.be.ok }).and.have.returned('paid')
expect(send)
  .to.have.been.calledWith(anything, mystery)
  .and.have.been.calledWith(...(['a'] as string[]))
expect(send).not.to.have.been.calledWith(null)
expect(mailer.send).to.ignoringExtraArguments.have.been.calledWith('a')
expect(mailer.send).to.ignoringCase.have.been.calledWith('a', { template: 'RESET' })
expect(mailer.send).to.excluding('template').have.been.calledWith('a', { urgent: true })
expect(log).to.have.been.calledWith('info').and.have.been.calledWith('warn', 1, 'a')
expect(fn()).to.have.been.calledWith(1, 'a').and.have.returned(1)
expect(fn(() => 1)).to.have.been.calledWith('an event')
expect(mailer.find).to.have.been.calledWith(1).and.have.been.calledWith('a', true)
expect(spyOn(mailer, 'send')).to.have.been.calledWith('a', { template: 'reset' }).and.have.returned('draft')

declare const sinonMatcher: { test(value: unknown): boolean; and(other: unknown): object; or(other: unknown): object }
expect(send).to.have.been.calledWith(sinonMatcher, { template: sinonMatcher })
expect(Account).to.have.been.calledWith('paid')

// Flat matchers.
expect(order.state).toBeEqualTo('paid')
expect(user).not.toHaveKey('password')
expect(order).toHaveProperties({ state: 'paid', id: expect.any(Number) })
expect(order).toEqual({ ...order, buyer: expect.toHaveKey('anything') })
expectTypeOf(expect(Promise.resolve(order)).resolves.toHaveKey('id')).toEqualTypeOf<Promise<void>>()

compiles(
  <T>(a: T, b: T) => expect(a).toBeEqualTo(b),
  <T extends State>(state: T) => expect(order.state).to.equal(state).and.be.oneOf([state]),
  <K extends keyof Order>(key: K) => expect(order).to.have.key(key).and.have.property(key).and.have.path(key),
  <T, K extends keyof T & string>(row: T & object, key: K) => expect(row).to.have.property(key),
  <T extends { id: number }>(row: T) => expect(row).to.have.key('id').and.have.path('id', 1),
  <T>(mock: (value: T) => void, value: T) => expect(mock).to.have.been.calledWith(value),
  <A extends unknown[]>(mock: (...args: A) => void, args: A) => expect(mock).to.have.been.calledWith(...args),
  <F extends (id: number) => void>(mock: F) => expect(mock).to.have.been.calledWith(1),
)

// A test that is wrong on purpose.
expect(order.state as unknown).not.to.equal('payed')
