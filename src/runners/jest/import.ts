// Not a static import, whose failure could not be explained. The CommonJS build takes the file beside this one.
export const jestGlobals: object | undefined = await import('@jest/globals').catch(() => undefined)
