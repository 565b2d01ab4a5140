// `expect-grappa/bun`: the entry for `bun test`, for `preload` in `bunfig.toml`.
import { setUpBun } from '../runners/bun/set-up.js'
import './common/import-engine.js'
import { bunTest } from '../runners/bun/import.js'
import type { BunExpect } from '../runners/bun/types.js'

export * from './common/public-api.js'

/** Bun's `expect`, with chains behind `.to`. */
export const expect = setUpBun(bunTest) as unknown as BunExpect
