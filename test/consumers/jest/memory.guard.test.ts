import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { expect, test } from './runner.js'

const tick = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))
const subjects: WeakRef<object>[] = []

function overlapping(): Promise<unknown> {
  const chains = Array.from({ length: 40 }, (_, n) => {
    const promise = tick(n).then(() => n)
    subjects.push(new WeakRef(promise))
    return expect(promise).resolves.to.equal(n)
  })
  return Promise.all(chains)
}

test.concurrent('passes: overlapping chains in a concurrent test', async () => void (await overlapping()))
test('passes: overlapping chains', async () => void (await overlapping()))

test('passes: their subjects are gone', async () => {
  await tick(100)
  setFlagsFromString('--expose-gc')
  runInNewContext('gc')()
  expect([subjects.length, subjects.filter((subject) => subject.deref()).length]).toEqual([80, 0])
})
