export class Cart {
  lines = []

  constructor(owner, mailer) {
    Object.assign(this, { owner: process.env.FAULT === 'copy' ? { ...owner } : owner, mailer })
  }

  add(line) {
    if (!(line?.qty > 0)) throw Object.assign(new RangeError('a line needs a quantity'), { code: 'E_QTY' })
    this.lines.push(line)
    return this
  }

  summary() {
    const total = this.lines.reduce((sum, { qty, price }) => sum + qty * price, 0)
    return {
      total: process.env.FAULT === 'null' ? null : total,
      tax: { rates: [20] },
      ...(process.env.FAULT === 'leak' && { card: '4242' }),
    }
  }

  async checkOut() {
    if (this.lines.length === 0) throw new Error('the cart is empty')
    this.mailer(this.owner.email, 'Thank you', { lines: this.lines.length })
    return this.summary()
  }
}
