// A small shop, with bugs for the demo to find.
const PRICES = { tea: 0.1, biscuit: 0.2, teapot: 1250 }

export const staff = Array.from({ length: 5 }, (_, id) => ({
  id,
  name: `user${id}`,
  role: id === 3 ? 'admin' : 'dev',
}))

export function checkOut(items, notify) {
  if (items.length === 0) throw new RangeError('the basket is empty')
  const order = { id: 1042, items, total: items.reduce((sum, item) => sum + PRICES[item], 0) }
  notify?.('ordered', order)
  return order
}

export const fetchOrder = async (id) => ({ ...checkOut(['teapot']), id })

export const formatPrice = (amount) => `${String(amount).replace(/\B(?=(\d{3})+$)/g, '\u00a0')} kr`
