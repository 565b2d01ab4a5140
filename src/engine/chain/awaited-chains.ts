import { sharedRegister } from '../../base/shared-state.js'

/**
 * The awaited chains that are also functions, such as `resolves.to.be.true`. Vitest's entry must tell them from other
 * functions.
 */
export const awaitedChains = sharedRegister<true>('awaitedChains')
