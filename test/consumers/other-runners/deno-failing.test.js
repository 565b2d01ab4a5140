/* global Deno */
import { expect } from 'expect-grappa'

Deno.test('a chain that fails', () => void expect({ a: 1, b: 2 }).to.equal({ a: 2, b: 2 }))
