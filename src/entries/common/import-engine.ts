import { adoptEngine, deferEngine } from '../../startup/core.js'

// The CommonJS build takes the file beside this one.
if (!deferEngine()) await import('../../engine/engine.js')
adoptEngine()
