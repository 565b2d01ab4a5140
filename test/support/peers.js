// The real libraries that the table of other words is about, and a way to run a row's code with any of them.
import * as chai from 'chai'
import chaiAsPromised from 'chai-as-promised'
import { expect as jestExpect } from 'expect'
import extendedModule from 'jest-extended'
import sinonChai from 'sinon-chai'

export const extended = Object.fromEntries(
  Object.entries(extendedModule.default ?? extendedModule).filter(([name]) => name !== 'default'),
)

// Under other names, since some of them are our flat names too.
jestExpect.extend(Object.fromEntries(Object.entries(extended).map(([name, matcher]) => [`their_${name}`, matcher])))

const renamed = (assertion) =>
  new Proxy(assertion, {
    get: (_, name) =>
      ['not', 'resolves', 'rejects'].includes(name) ? renamed(assertion[name]) : assertion[`their_${name}`],
  })

export const extendedExpect = (subject) => renamed(jestExpect(subject))

export function namesOn(object) {
  if (object === Object.prototype) return []
  return [...Object.getOwnPropertyNames(object), ...namesOn(Object.getPrototypeOf(object))]
}

/** The words that `load` adds to chai. */
function wordsAddedBy(load, known) {
  load()
  return namesOn(chai.Assertion.prototype).filter(
    (name) => !/^(_|constructor$|assert$)/.test(name) && !known.includes(name),
  )
}

export const chaiWords = wordsAddedBy(() => {}, [])
export const sinonChaiWords = wordsAddedBy(() => chai.use(sinonChai), chaiWords)
export const promisedWords = wordsAddedBy(() => chai.use(chaiAsPromised), [...chaiWords, ...sinonChaiWords])

export { chai, jestExpect }

/** Makes `called([1], [2])` for a library's mocks. */
export const caller =
  (mock) =>
  (...calls) => {
    const spy = mock(function (first) {
      if (first instanceof Error) throw first
      return first
    })
    for (const args of calls) {
      try {
        spy(...args)
      } catch {
        // It is on the mock's record.
      }
    }
    return spy
  }
