import { expect } from './runner.js'

export function leaveOpen(value: number): void {
  expect(value).to.equal
}
