// What the shared tests import as "runner" under Jest.
import { readFileSync } from 'node:fs'
import { withoutDifference } from './failures.js'

export const { expect } = globalThis
export const runner = 'jest'
export const mocker = jest
export const fn = (...args) => jest.fn(...args)

/** Vitest writes these files. Jest must give the same text, but for the diff that it has in the message. */
export const matchReportFile = (text, path) => expect(withoutDifference(text)).toBe(readFileSync(path, 'utf8'))
