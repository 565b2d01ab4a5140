// On source, this stands in for the list that the build generates, so that a new flat name needs no build either.
import { BUILT_INS } from '../../src/engine/operators/built-ins.js'

export const FLAT_NAMES = BUILT_INS.flatMap(({ flat }) => flat ?? [])
