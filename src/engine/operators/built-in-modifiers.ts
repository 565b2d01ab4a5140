// Every built-in modifier, in one flat list.
import type { Modifier } from './modifier.js'
import * as definitions from './modifiers/index.js'

export const MODIFIERS: readonly Modifier[] = Object.values(definitions)
