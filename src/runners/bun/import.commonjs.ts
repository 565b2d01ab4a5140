// The twin of `import.ts` for the CommonJS build, which has no top-level `await`.
function load(): object | undefined {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- only the CommonJS build has this file
    return require('bun:test') as object
  } catch {
    return undefined
  }
}

export const bunTest = load()
