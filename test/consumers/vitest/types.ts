import { matchers } from 'expect-grappa/matchers'
import { expect } from 'expect-grappa/vitest'
import { expectTypeOf } from 'expect-type'
import { expect as runnersExpect } from 'vitest'

runnersExpect.extend(matchers)
expectTypeOf(runnersExpect(Promise.resolve(1)).resolves.toBeAbove(0)).toExtend<Promise<unknown>>()
expectTypeOf(expect.poll(() => ['a']).to.have.first.subject).toEqualTypeOf<Promise<string>>()
expectTypeOf(expect.soft({ a: 1 }).to.have.key('a').subject).toEqualTypeOf<number>()
// @ts-expect-error -- chai's words are not behind our `to`
expect(1).to.be.approximately(1, 1)
