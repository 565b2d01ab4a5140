// The type of the `expect` that `expect-grappa/jest-globals` exports.
import type { expect } from '@jest/globals'
import './globals-types.generated.js'
import type { Chains, ExpectMembers, OwnPoll } from '../../startup/types.js'
import type { GrappaMatchers } from '../../engine/types/words.generated.js'

// Where packages are not hoisted, as under pnpm, our augmentation cannot reach the package `expect`. So the flat
// matchers are added here too.
type Flat<R> = GrappaMatchers<R> & { not: GrappaMatchers<R> }
type FlatSide = Flat<void> & { resolves: Flat<Promise<void>>; rejects: Flat<Promise<void>> }
type Statics = Omit<typeof expect, never> & Flat<ReturnType<(typeof expect)['anything']>>

export type JestGlobalsExpect = (<S>(
  subject: S,
  message?: string,
) => ReturnType<typeof expect<S>> & FlatSide & Chains<S>) &
  Statics &
  ExpectMembers &
  OwnPoll
