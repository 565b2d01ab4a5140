import { configure } from './core.js'

configure({ strict: true })
