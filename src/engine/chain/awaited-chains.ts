import { sharedRegister } from '../../base/shared-state.js'

/** Chains such as `resolves.to.be.true`, which are promises and functions at once. */
export const awaitedChains = sharedRegister<true>('awaitedChains')
