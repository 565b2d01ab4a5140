import { sharedRegister } from './shared-state.js'

/** Each assertion error that this package has made, with its stack frames. */
export const ownErrors = sharedRegister<string>('errors')
