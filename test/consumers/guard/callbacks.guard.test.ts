import { afterAll, expect, test } from './runner.js'

let onTick = () => {}
let timer: ReturnType<typeof setInterval>
afterAll(() => clearInterval(timer))

test('fails: time', async () => {
  timer = setInterval(() => onTick(), 10)
  await new Promise(() => {})
}, 20)

test('fails: `equal` was never called', () =>
  new Promise<void>((resolve) => {
    onTick = () => {
      onTick = () => {}
      expect(1).to.equal
      resolve()
    }
  }))
