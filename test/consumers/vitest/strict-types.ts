// Compiled with strict types, never run: what only Vitest has.
import 'expect-grappa/strict-types'
import { expect } from 'expect-grappa/vitest'
import { expect as vitestsExpect, vi } from 'vitest'
import { mailer, order } from './strict/shop.js'

// Vitest's types show only the last overload of a spy.
expect(vi.spyOn(mailer, 'find')).to.have.been.calledWith(1)
expect(vi.mocked(mailer.find)).to.have.been.calledWith(1)
expect(vi.fn(mailer.find)).to.have.been.calledWith(1)

// On Vitest's own `expect`, the flat matchers take any subject.
vitestsExpect(order).toHaveKeys('id', 'other')
vitestsExpect(order).toHaveProperties({ id: 1 })
vitestsExpect(order).toBeEqualTo({})
vitestsExpect([1]).toContainItems(1, 2)
vitestsExpect(1).toBeWithin(1, 2)
vitestsExpect(vi.fn()).toHaveBeenCalledOnceWith(1, 2)
