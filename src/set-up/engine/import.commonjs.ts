import { adoptEngine, deferEngine } from '../../core.js'

// eslint-disable-next-line @typescript-eslint/no-require-imports -- only the CommonJS build has this file
if (!deferEngine()) require('../../engine.js')
adoptEngine()
