import { configure } from '../startup/core.js'

configure({ strict: true })
