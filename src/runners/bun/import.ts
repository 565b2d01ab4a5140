// Loads `bun:test`. The import is dynamic, so that `setUpBun` can explain a failure to load it. The CommonJS build uses
// `import.commonjs.ts` in the place of this file.
export const bunTest: object | undefined = await import('bun:test').catch(() => undefined)
