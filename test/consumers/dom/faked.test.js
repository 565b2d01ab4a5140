// Vitest runs this file, which fakes the timers that the DOM's FileReader uses. Jest cannot load ky.
import { expect } from 'expect-grappa'
import ky from 'ky'
import { afterEach, test, vi } from 'vitest'
import { Response } from 'whatwg-fetch'

afterEach(() => void vi.useRealTimers())

test('a text from whatwg-fetch is read under fake timers', async () => {
  vi.useFakeTimers()
  await expect(new Response('café')).to.have.body.that.equals('café')
})

test('the body of ky’s error is read', async () => {
  const fetch = async () => globalThis.Response.json({ id: 7 }, { status: 404 })
  await expect(ky('http://localhost/', { fetch })).rejects.to.have.json.that.equals({ id: 7 })
})
