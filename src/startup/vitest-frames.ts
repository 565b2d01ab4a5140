let ownFile: string | undefined

/**
 * Takes our proxy's frames out of the stack that Vitest captures when `resolves` or `rejects` is read. Vitest finds an
 * inline snapshot's place by counting the frames in that stack.
 */
export function dropProxyFrames(assertion: object): void {
  // chai's proxy throws when a name that it lacks is read.
  const error = '__flags' in assertion ? (assertion.__flags as { error?: Error }).error : undefined
  if (typeof error?.stack !== 'string') return
  ownFile ??= /([^\s(@]+):\d+:\d+\)?$/m.exec(new Error().stack!.replace(/^Error.*\n/, ''))?.[1] ?? '\0'
  const lines = error.stack.split('\n')
  error.stack = lines.filter((line) => !line.includes(`${ownFile}:`)).join('\n')
}
