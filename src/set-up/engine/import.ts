import { adoptEngine, deferEngine } from '../../core.js'

// The CommonJS build takes the file beside this one.
if (!deferEngine()) await import('../../engine.js')
adoptEngine()
