#!/usr/bin/env node
import { fileURLToPath } from 'node:url'
import * as audit from '../tools/audit/cli/command.js'

const args = process.argv.slice(2)
const recorder = fileURLToPath(new URL('recorder.cjs', import.meta.url))

// The reader of the output may close the pipe early, as `| head` does.
process.stdout.on('error', () => {})

if (args[0] === 'audit') process.exitCode = await audit.main(args.slice(1), recorder)
else {
  const migrate = await import('../tools/migrate/cli/command.js')
  process.exitCode = migrate.main(args, args.includes('migrate') ? '' : `\n\n${audit.HELP}`)
}
