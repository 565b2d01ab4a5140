// Loads `@jest/globals`. The import is dynamic, so that `setUpJest` can explain a failure to load it. The CommonJS
// build uses `import.commonjs.ts` in the place of this file.
export const jestGlobals: object | undefined = await import('@jest/globals').catch(() => undefined)
