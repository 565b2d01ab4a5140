// Compiled with strict types, never run. Each line that ends with a comment must not compile, and the compiler's error must
// have the comment's text in it. Every other line must compile.
import 'expect-grappa/strict-types'
import { msg, should } from 'expect-grappa'
import { expect, mockOf, spyOn } from '../typed-runner.js'
import { type Mail, mailer, order, orders, pet, Role, type State, states, user } from './shop.js'

declare const byId: Map<'first' | 'second', State>
declare const loading: Promise<typeof order>
const send = mockOf<(to: string, mail: Mail) => State>()
const load = mockOf<(id: number) => Promise<State>>()
const spy = spyOn(mailer, 'send')

// Literals.
expect(order.state).to.equal('payed') // '"payed"' is not assignable to parameter of type 'State'
expect(order.state).not.to.equal('payed') // "payed"
expect(order.state).to.be('Paid') // "Paid"
expect(order.state).to.be.oneOf(['draft', 'payed']) // "payed"
expect(order.state).to.be.within(['draft', 'payed']) // "payed"
expect(order.priority).not.to.equal(4) // '4'
expect(user.role).to.equal('admni') // "admni"
expect(user).to.equal({ name: 'a', role: 'gest' }) // "gest"
expect(order).to.equal({ ...order, lines: [{ sku: 'a', unit: 'kgs' }] }) // "kgs"
expect(order).to.have.subset({ buyer: { role: 'gest' } }) // "gest"
expect(order).not.to.have.subset({ state: 'payed' }) // "payed"
expect(pet).to.have.subset({ kind: 'dgo' }) // "dgo"
expect(states).to.contain('draft', 'payed') // "payed"
expect(states).to.contain() // Expected 1 arguments, but got 0
expect(states).not.to.contain.anyOf('payed') // "payed"
expect(new Set(states)).to.contain.only('payed') // "payed"
expect(states).to.have.members(['draft', 'payed']) // "payed"
expect(states).to.startWith('drft') // "drft"
expect(byId).to.contain('payed') // "payed"
expect(orders).to.contain({ ...order, state: 'payed' }) // "payed"
expect(order).to.contain({ state: 'payed' }) // "payed"
expect(order).to.have.property('state', 'payed') // "payed"
expect(order).not.to.have.property('state', 'payed') // "payed"
expect(order).to.have.properties({ state: 'payed' }) // "payed"
expect(order).to.have.path('buyer.role', 'gest') // "gest"
expect(order).to.have.key('state').that.equals('payed') // "payed"
expect(orders).when.extracting('state').to.equal(['payed']) // "payed"
expect(order).to.excluding('id').equal({ state: 'payed' }) // "payed"
expect(order.state).to.ignoringCase.equal('PAID').and.equal('PAID') // "PAID"
expect(mailer.flush).to.change(read).into('payed') // "payed"
expect(read).to.have.result('payed') // "payed"
void expect(loading).resolves.to.have.subset({ state: 'payed' }) // "payed"
void expect.poll(read).to.equal('payed') // "payed"
should(order.state).be.equal('payed') // "payed"

// Keys and paths.
expect(order).to.have.key('totl') // '"totl"' is not assignable to parameter of type
expect(order).to.have.keys('id', 'totl') // "totl"
expect(order).to.have.keys(['id', 'totl']) // "totl"
expect(order).to.have.any.keys('totl') // "totl"
expect(order).to.have.property('totl', 1) // "totl"
expect(order).to.have.properties('id', 'totl') // "totl"
expect(order).to.have.properties({ totl: 1 }) // NoSuchKey<"totl">
expect(order).to.contain({ totl: 1 }) // NoSuchKey<"totl">
expect(byId).to.have.key('frist') // "frist"
expect(mailer).to.implement('sned') // "sned"
expect(order).to.have.path('buyer.nmae') // NoSuchKey<"nmae">
expect(order).to.have.path('lines[0].skuu') // NoSuchKey<"skuu">
expect(order).to.have.path(['buyer', 'nmae']) // NoSuchKey<"nmae">
expect(order).to.excluding('id', 'totl') // NoSuchKey<"totl">
expect(orders).to.excluding('lines[*].skuu') // NoSuchKey<"skuu">

// Mocks.
expect(send).to.have.been.calledWith('a', { template: 'welcom' }) // "welcom"
expect(send).to.have.been.calledWith(1, { template: 'welcome' }) // is not assignable to parameter of type 'string
expect(send).to.have.been.calledWith('a', { template: 'welcome', urgnet: true }) // 'urgnet'
expect(send).to.have.been.calledWith('a') // Expected 2 arguments, but got 1
expect(load).to.have.been.calledOnceWith(1, 2) // Expected 1 arguments, but got 2
expect(send).not.to.have.been.calledWith('a', { template: 'welcom' }) // "welcom"
expect(send).to.have.been.nthCalledWith(1, 'a', { template: 'welcom' }) // "welcom"
expect(send).to.ignoringExtraArguments.have.been.calledWith(1) // is not assignable to parameter of type 'string
expect(spy).to.have.been.lastCalledWith('a', { template: 'welcom' }) // "welcom"
expect(mailer.send).to.have.been.calledWith('a', { template: 'welcom' }) // "welcom"
expect(send).to.have.returned('payed') // "payed"
expect(spy).to.have.returned('payed') // "payed"
void expect(load).to.have.resolvedWith('payed') // "payed"

// Flat matchers.
expect(order.state).toBeEqualTo('payed') // "payed"
expect(order.state).not.toBeEqualTo('payed') // "payed"
expect(order.state).to_be_equal_to('payed') // "payed"
expect(states).toContainItem('payed') // "payed"
expect(order).toHaveKey('totl') // "totl"
expect(order).toHaveProperties({ state: 'payed' }) // "payed"
expect(send).toHaveBeenCalledOnceWith('a', { template: 'welcom' }) // "welcom"
expect.soft(order).toHaveKeys('id', 'totl', msg('note')) // "totl"
void expect(loading).resolves.toHaveKey('totl') // "totl"

function read(): State {
  return user.role === Role.Admin ? 'paid' : 'draft'
}
