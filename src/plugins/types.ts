// Types that the package's root does not export by name.
import type { Definition, Verdict } from '../entries/index.js'

export type CheckContext = Parameters<Definition['check']>[2]
export type DoubtFinder = NonNullable<Definition['doubtOthers']>
export type Yield = NonNullable<Extract<Verdict, { pass: boolean }>['yields']>
