// Mocks that have been called.
import { fn } from 'runner'

export function calledWith(...calls) {
  const mock = fn((first) => first)
  for (const args of calls) mock(...args)
  return mock
}

export function called(spy, ...calls) {
  for (const args of calls) spy(...args)
  return spy
}

export const calls = (...lists) => called(fn(), ...lists)
