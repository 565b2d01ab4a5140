// Capturing and reading stacks.

/** The function that the user's code called. It and all frames above it are left out of the stack. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- any function will do, as for captureStackTrace
export type Boundary = Function

/** A stack, captured now and formatted only if it is needed. */
export interface Site {
  readonly stack?: string | undefined
}

const Errors = Error as ErrorConstructor & { captureStackTrace?: (holder: object, boundary: Boundary) => void }

export function captureSite(boundary: Boundary): Site {
  if (!Errors.captureStackTrace) return new Error()
  const site = {}
  Errors.captureStackTrace(site, boundary)
  return site
}

/** The caller's frame alone, or the first few frames, which costs far less than a whole stack. */
export function captureLine(boundary: Boundary, frames = 1): Site {
  const limit = Errors.stackTraceLimit
  // With frozen intrinsics the limit stays, and an assignment would throw.
  Reflect.set(Errors, 'stackTraceLimit', frames)
  const site = captureSite(boundary)
  Reflect.set(Errors, 'stackTraceLimit', limit)
  return site
}

let ownPlace: string | undefined

/** The folder of the built package, or else the file that it was bundled into. */
function findOwnPlace(): string {
  const location = locationIn(captureSite(captureSite).stack?.split('\n')[1] ?? '') ?? '\0'
  return location.replace(/^file:\/\//, '').replace(/(engine\.c?js)?(\?.*)?:\d+:\d+$/, '')
}

function withoutOwnFrames(stack: string): string {
  const place = (ownPlace ??= findOwnPlace())
  const isFrame = (line: string): boolean => /^\s+at /.test(line)
  const kept = stack
    .split('\n')
    .filter((line) => !isFrame(line) || !(line.includes(place) || line.includes(decodeURI(place))))
  // Bundled with the user's code, we cannot tell our frames from theirs.
  return kept.some(isFrame) ? kept.join('\n') : stack
}

/** An error that was made in a function which we called has our frames in its stack, and so may its causes. */
export function dropOwnFrames(thrown: unknown, depth = 0): void {
  try {
    const error = thrown as Error
    if (typeof error.stack !== 'string' || depth > 10) return
    const stack = withoutOwnFrames(error.stack)
    if (stack !== error.stack) error.stack = stack
    dropOwnFrames(error.cause, depth + 1)
  } catch {
    // It is no object, or it is frozen.
  }
}

export function framesOf({ stack = '' }: Site): string {
  return withoutOwnFrames(stack.replace(/^(?!\s*at |.*@).*\n?/, ''))
}

/** The `file:line:column` of one V8 stack frame. */
export function locationIn(frame: string): string | undefined {
  const [, inBrackets, bare] = /^\s*at (?:.*? \((.*:\d+:\d+)\)|(?:async )?(.*:\d+:\d+))$/.exec(frame) ?? []
  return inBrackets ?? bare
}

/** The `file:line:column` of a site's first frame. */
export function locationOf(site: Site | undefined): string | undefined {
  return site && locationIn(framesOf(site).split('\n')[0]!)
}
