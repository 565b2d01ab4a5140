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

export function withSettings(options, action) {
  const restore = configure(options)
  try {
    return action()
  } finally {
    restore()
  }
}
