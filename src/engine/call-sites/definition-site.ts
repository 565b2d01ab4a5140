// Tells one plugin that was loaded twice from two plugins that one factory made.
//
// A plugin's definition may be evaluated twice: a set-up file runs again, a module loads as ESM and as CommonJS, or several
// test files call one helper. The two definitions then have the same source text. So do the plugins of
// `use(makeLimit(100))` and `use(makeLimit(1))`, though they differ. The stacks of the definitions and of `use` tell the cases apart.
import { NAME, sourceFrom, SourceReader } from './source-reader.js'
import { type Boundary, captureLine, locationIn, locationOf, type Site } from './stack.js'

/** Enough for a factory that makes its definition through a few helpers. */
const FRAMES = 5

/** The stack at which a definition is made. It is `undefined` if the caller, perhaps another copy of the package, gives no `boundary`. */
export const captureDefinitionSite = (boundary: Boundary | undefined): Site | undefined =>
  boundary && captureLine(boundary, FRAMES)

/** For each definition's site, the latest call of `use` that was given the definition. */
const uses = new WeakMap<Site, Site>()

export function noteUse(definitions: readonly (Site | undefined)[], boundary: Boundary | undefined): void {
  const use = boundary && captureLine(boundary)
  for (const definition of definitions) if (definition && use) uses.set(definition, use)
}

/** A frame of a runner or a module loader. Frames beyond it are not calls of a factory. */
const TOOL = /^node:|[\\/]node_modules[\\/]/

const locationsIn = (site: Site): string[] => site.stack?.split('\n').flatMap((frame) => locationIn(frame) ?? []) ?? []

const fileOf = (location: string): string => location.replace(/:\d+:\d+$/, '')

/** The arguments of the call at a location, without the comments, spaces and quotes that a formatter may change. */
function argumentsAt(location: string): string | undefined {
  const reader = new SourceReader(sourceFrom(location) ?? '')
  reader.take(NAME)
  return reader.call()?.replace(/\/\*[^]*?\*\/|,\s*$|[\s'"`]/g, '')
}

/** Whether one factory made both definitions, for calls with different arguments, and the callers passed them to `use`. */
export function areFromDifferentCalls(a: Site | undefined, b: Site | undefined): boolean {
  if (!a || !b) return false
  const [frames, otherFrames] = [locationsIn(a), locationsIn(b)]
  const at = frames.findIndex((frame, depth) => frame !== otherFrames[depth])
  const [call, otherCall] = [frames[at], otherFrames[at]]
  if (at < 1 || !call || !otherCall || [...frames.slice(1, at + 1), otherCall].some((frame) => TOOL.test(frame)))
    return false
  // Two runs of one `use(…)` line, as in a helper `setUp(options)`, count as one plugin: the helper's arguments need not affect it.
  const [use, otherUse] = [a, b].map((site) => locationOf(uses.get(site)))
  if (use === otherUse && uses.get(a) !== uses.get(b)) return false
  const [args, otherArgs] = [argumentsAt(call), argumentsAt(otherCall)]
  // If the source cannot be read, the locations decide. Two in one file are different calls, but two files may be copies of one plugin.
  return args === undefined || otherArgs === undefined ? fileOf(call) === fileOf(otherCall) : args !== otherArgs
}
