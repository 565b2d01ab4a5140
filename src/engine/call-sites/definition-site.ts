// A plugin's definition may be evaluated twice: a set-up file runs again, or a module loads as ESM and as CommonJS. The two
// definitions then have the same source text. So do two from one factory, such as `over(1)` and `over(100)`, though they are
// different plugins. The stack at the time of each definition tells the two cases apart.
import { NAME, sourceFrom, SourceReader } from './source-reader.js'
import { type Boundary, captureLine, locationIn, type Site } from './stack.js'

/** The frame that made a definition, and the frame that called that one. A copy of the package may give no `boundary`. */
export const captureDefinitionSite = (boundary: Boundary | undefined): Site | undefined =>
  boundary && captureLine(boundary, 2)

/** A runner or a module loader, which calls the user's code but is no caller of a factory. */
const TOOL = /^node:|[\\/]node_modules[\\/]/

const locationsIn = (site: Site | undefined): string[] =>
  site?.stack?.split('\n').flatMap((frame) => locationIn(frame) ?? []) ?? []

const fileOf = (location: string): string => location.replace(/:\d+:\d+$/, '')

function argumentsAt(location: string): string | undefined {
  const reader = new SourceReader(sourceFrom(location) ?? '')
  reader.take(NAME)
  return reader.call()
}

/** Whether one factory made both definitions, for calls whose arguments are written differently. */
export function areFromDifferentCalls(a: Site | undefined, b: Site | undefined): boolean {
  const [[factory, call], [otherFactory, otherCall]] = [locationsIn(a), locationsIn(b)]
  if (factory !== otherFactory || !call || !otherCall || call === otherCall) return false
  if (TOOL.test(call) || TOOL.test(otherCall)) return false
  const [args, otherArgs] = [argumentsAt(call), argumentsAt(otherCall)]
  // Without the source, two places in one file still show two different calls. Two files may be two copies of one
  // plugin.
  return args === undefined || otherArgs === undefined ? fileOf(call) === fileOf(otherCall) : args !== otherArgs
}
