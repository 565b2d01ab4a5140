let ownFile: string | undefined

/**
 * Vitest notes the stack when `resolves` is read, and finds an inline snapshot's place by counting frames in it.
 * The frames of the file that this is built into must not be counted.
 */
export function dropProxyFrames(assertion: object): void {
  const error = (assertion as { __flags?: { error?: Error } }).__flags?.error
  if (typeof error?.stack !== 'string') return
  ownFile ??= /([^\s(@]+):\d+:\d+\)?$/m.exec(new Error().stack!.replace(/^Error.*\n/, ''))?.[1] ?? '\0'
  const lines = error.stack.split('\n')
  error.stack = lines.filter((line) => !line.includes(`${ownFile}:`)).join('\n')
}
