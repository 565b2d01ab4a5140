import { expect } from 'chai'
import sinon from 'sinon'
import { Cart } from '../cart.js'

describe('a cart', () => {
  const ada = { email: 'ada@example.com' }
  const tea = { sku: 'tea', qty: 2, price: 3 }
  let cart, mailer

  beforeEach(() => {
    mailer = sinon.spy()
    cart = new Cart(ada, mailer)
  })

  it('belongs to its owner', () => {
    expect(cart).to.be.an.instanceof(Cart)
    expect(cart.owner).to.equal(ada, 'the very same user')
    cart.lines.should.be.an('array').that.is.empty
  })

  it('keeps its lines', () => {
    cart.add(tea).should.equal(cart)
    expect(cart.lines).to.include(tea).and.have.lengthOf(1)
    expect(cart.lines).to.have.deep.members([{ ...tea }])
    expect(cart.lines).not.to.deep.equal([])
  })

  it('refuses a line without a quantity', () => {
    expect(() => cart.add({}))
      .to.throw(RangeError, /quantity/)
      .with.property('code', 'E_QTY')
    expect(() => cart.add(tea)).to.not.throw()
  })

  it('has a total', () => {
    expect(cart.summary()).to.have.property('total').and.not.be.null
    expect(cart.summary()).to.have.nested.property('tax.rates[0]', 20)
  })

  it('gives nothing else away', () => {
    cart.summary().should.have.keys('total', 'tax')
  })

  it('mails the owner at the check-out', async () => {
    await expect(cart.add(tea).checkOut()).to.eventually.have.property('tax')
    expect(mailer).to.have.been.calledOnce.and.calledWith(ada.email)
  })

  it('cannot check out while it is empty', () => cart.checkOut().should.be.rejectedWith(Error, 'empty'))
})
