// Not a static import, whose failure could not be explained. The CommonJS build takes the file beside this one.
export const vitest: object | undefined = await import('vitest').catch(() => undefined)
