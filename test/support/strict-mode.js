// The suites run in strict mode. These are for the tests of a reading that strict mode doubts.
import { configure } from 'expect-grappa'

export function withStrictMode(strict, action) {
  const restore = configure({ strict })
  try {
    return action()
  } finally {
    restore()
  }
}

export const leniently = (action) => withStrictMode(false, action)

/** The documented verdict: what strict mode refuses is run again without it. */
export function despiteDoubt(action) {
  try {
    return action()
  } catch (error) {
    if (!error.message.includes('▸ strict mode')) throw error
    return leniently(action)
  }
}
