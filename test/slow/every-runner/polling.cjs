const assert = require('node:assert/strict')
const sinon = require('sinon')

const rejectionOf = (chain) =>
  Promise.resolve(chain).then(
    () => assert.fail('it passed'),
    (error) => error,
  )
const quickly = { timeout: 30, interval: 1 }
// A test that waited for this would time out.
const forAges = { timeout: 600_000 }

/** `waitsForTry` is set for a runner whose own poll lets a try outlast the time-out. */
module.exports = (test, expect, waitsForTry = false) => {
  test('poll tries until the whole chain passes, through throws and misuse', async () => {
    const values = [new Error('not yet'), undefined, [1], [1, 2]]
    const read = async () => (values[0] instanceof Error ? Promise.reject(values.shift()) : values.shift())
    const second = await expect.poll(read, { ...forAges, interval: 1 }).not.to.be.empty.and.have.at(1).subject
    assert.deepEqual([second, values.length], [2, 0])
  })

  test('a failure has the last value, the tries and the time', async () => {
    let tries = 0
    const { message } = await rejectionOf(
      expect.poll(() => ++tries, { ...quickly, message: 'the queue' }).to.be.below(0),
    )
    assert.match(
      message,
      new RegExp(`^expected ${tries} to be below 0\\n[^]*the queue[^]*it was tried ${tries} times in (30|\\d{3,}) ms`),
    )
  })

  test('a failure whose last try threw has the error, the last value and the tries', async () => {
    let tries = 0
    const { message } = await rejectionOf(expect.poll(() => (tries++ ? null.a : 'first'), quickly).to.equal('last'))
    assert.match(
      message,
      /its last attempt threw .*TypeError.*\n.*the last value that it gave was "first"\n.*tried \d+ times/,
    )
  })

  test('misuse that no value could cure fails at once', async () => {
    const chains = [
      [
        () =>
          expect
            .poll(() => 1, forAges)
            .to.be.above(5)
            .and.be.within(5, 1),
        /makes no sense[^]*bound/,
      ],
      [() => expect.poll(() => null.a, forAges).to.be.a('strnig'), /strnig/],
      [() => expect.poll(() => 1, forAges).to.equal(Promise.resolve(1)), /an argument is a promise/],
      [() => expect.poll(() => [1], forAges).to.have.each(expect.to.be.fulfilled), /nothing can wait here/],
      [() => expect.poll(1, forAges).to.equal(1), /needs a function/],
    ]
    for (const [chain, cause] of chains) {
      const { context, message } = await rejectionOf(chain())
      assert.deepEqual([context.verdict, cause.test(message)], ['misuse', true], message)
    }
  })

  if (waitsForTry) {
    test('a try that outlasts the time-out is waited for', () =>
      expect.poll(() => new Promise((resolve) => setTimeout(resolve, 200, 1)), quickly).to.equal(1))
  } else {
    test('a promise that never settles does not outlast the time-out', async () => {
      const { message } = await rejectionOf(expect.poll(() => new Promise(() => {}), quickly).to.exist)
      assert.match(message, /tried 1 time in (30|\d{3,}) ms; the last time, its promise had not settled/)
    })
  }

  test('the report has the time that a slow read took', async () => {
    const block = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 150)
    const { message } = await rejectionOf(expect.poll(block, quickly).to.equal('ok'))
    const [, tries, time] = /tried (\d+) times? in (\d+) ms/.exec(message)
    assert.ok(time >= tries * 149, message)
  })

  test('a poll that is awaited with no word fails', async () => {
    for (const chain of [expect.poll(() => 1), expect.poll(() => 1).not])
      assert.match((await rejectionOf(chain)).message, /stops before it asserts/)
  })

  async function withClock(toFake, work) {
    const clock = sinon.useFakeTimers({ toFake })
    try {
      await work(clock)
    } finally {
      clock.restore()
    }
  }

  test('a fake clock moves by the time-out, no more and no less', async () => {
    for (const interval of [0, 7, 40, 10_000]) {
      await withClock(['setTimeout', 'clearTimeout'], async (clock) => {
        await rejectionOf(expect.poll(() => 1, { timeout: 60, interval }).to.be.even)
        assert.equal(clock.now, 60)
      })
    }
  })

  test('a fake clock moves where `setTimeout` is not faked', () =>
    withClock(['setInterval', 'clearInterval'], async () => {
      let ticks = 0
      setInterval(() => ticks++, 2)
      await expect.poll(() => ticks, { ...forAges, interval: 1 }).to.equal(2)
    }))

  test('an error that a fake timer throws fails the poll', () =>
    withClock(['setTimeout', 'clearTimeout'], async () => {
      let isDone = false
      setTimeout(() => null.a, 1)
      setTimeout(() => (isDone = true), 2)
      const { message } = await rejectionOf(expect.poll(() => isDone, { ...forAges, interval: 1 }).to.be.true)
      assert.match(message, /polling threw .*TypeError/)
    }))

  test('the report says that timers of an unknown kind were not moved', async () => {
    const failure = async () => (await rejectionOf(expect.poll(() => 1, quickly).to.be.even)).message
    assert.doesNotMatch(await failure(), /fake/)
    const stub = sinon.stub(globalThis, 'setTimeout')
    assert.match(await failure().finally(() => stub.restore()), /`poll` cannot move them/)
  })

  test('under fake timers it moves their clock, ends in time, and leaves no timer', async () => {
    const running = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length
    await Promise.resolve()
    const before = running()
    const clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date', 'hrtime'] })
    try {
      let isDone = false
      setTimeout(() => (isDone = true), 3)
      await expect.poll(() => isDone, { ...forAges, interval: 1 }).to.be.true
      assert.match(
        (await rejectionOf(expect.poll(() => 1, { timeout: 10, interval: 600_000 }).to.be.even)).message,
        /tried 2 times in (10|\d{3,}) ms/,
      )
      await expect
        .poll(() => new Promise((resolve) => setTimeout(resolve, 3, 1)), { ...forAges, interval: 1 })
        .to.equal(1)
      assert.equal(clock.countTimers(), 0)
    } finally {
      clock.restore()
    }
    assert.ok(running() <= before)
  })

  test('wrong options are refused', () => {
    for (const options of [{ timeout: '5' }, { interval: -1 }, { timeout: NaN }, { timout: 5 }, 5])
      assert.throws(() => expect.poll(() => 1, options).to, /^TypeError: expect\.poll/)
  })
}
