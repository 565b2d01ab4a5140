import suite from './suite.cjs'

suite(globalThis, await import(process.env.ENTRY))
