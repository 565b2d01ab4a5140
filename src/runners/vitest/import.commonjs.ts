// The twin of `import.ts` for the CommonJS build. Vitest cannot be required, but it keeps its exports on the global
// object while it runs a test file.
export const vitest = (globalThis as { __vitest_index__?: object }).__vitest_index__
