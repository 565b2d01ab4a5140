// `expect-grappa/strict`: importing it turns strict mode on.
import { configure } from '../startup/core.js'

configure({ strict: true })
