// Captures stacks, and reads places in the user's code from them.

/**
 * The function of ours that the user's code called. A captured stack leaves out this function, and all that it has
 * called.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- any function will do, as for captureStackTrace
export type Boundary = Function

/** A stack, captured now and formatted only if it is needed. */
export interface Site {
  readonly stack?: string | undefined
}

const Errors = Error as ErrorConstructor & { captureStackTrace?: (holder: object, boundary: Boundary) => void }

/** In Bun a function that ends with a call leaves no frame, and a stack that is cut at such a boundary is empty. */
const canCutStack = Errors.captureStackTrace !== undefined && !('Bun' in globalThis)
const MOST_OWN_FRAMES = 20

/** With Node's frozen intrinsics, a plain assignment would throw. `Reflect.set` only leaves the limit as it is. */
const limitFrames = (frames: number): boolean => Reflect.set(Errors, 'stackTraceLimit', frames)

/** A stack with our own frames on top. They are dropped when it is read. */
function captureUncut(): Site {
  const limit = Errors.stackTraceLimit
  limitFrames(limit + MOST_OWN_FRAMES)
  const site = new Error()
  limitFrames(limit)
  return site
}

export function captureSite(boundary: Boundary): Site {
  if (!canCutStack) return captureUncut()
  const site = {}
  Errors.captureStackTrace(site, boundary)
  return site
}

/** The caller's frame alone, or the first few frames, which costs far less than a whole stack. */
export function captureLine(boundary: Boundary, frames = 1): Site {
  const limit = Errors.stackTraceLimit
  limitFrames(frames)
  const site = captureSite(boundary)
  limitFrames(limit)
  return site
}

let ownPlace: string | undefined

/** The folder of the built package, or else the file that the package was bundled into. */
function findOwnPlace(): string {
  const location = locationIn(captureSite(captureSite).stack?.split('\n')[1] ?? '') ?? '\0'
  return location.replace(/^file:\/\//, '').replace(/(engine\.c?js)?(\?.*)?:\d+:\d+$/, '')
}

function withoutOwnFrames(stack: string): string {
  const place = (ownPlace ??= findOwnPlace())
  const isFrame = (line: string): boolean => /^\s+at /.test(line)
  // Bun writes the frame of one of our proxies as "at unknown".
  const isOwn = (line: string): boolean =>
    line.includes(place) || line.includes(decodeURI(place)) || /^\s+at (<anonymous> \()?unknown\)?$/.test(line)
  const kept = stack.split('\n').filter((line) => !isFrame(line) || !isOwn(line))
  // If we are bundled with the user's code, every frame looks like ours, and so all are kept.
  return kept.some(isFrame) ? kept.join('\n') : stack
}

/**
 * Takes our frames out of the stack of an error, and of its causes. An error has them if it was made in a function that
 * we called.
 */
export function dropOwnFrames(thrown: unknown, depth = 0): void {
  try {
    const error = thrown as Error
    if (typeof error.stack !== 'string' || depth > 10) return
    const stack = withoutOwnFrames(error.stack)
    if (stack !== error.stack) error.stack = stack
    dropOwnFrames(error.cause, depth + 1)
  } catch {
    // The thrown value is null or undefined, or it is frozen. It stays as it is.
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
