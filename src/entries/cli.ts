#!/usr/bin/env node
import { main } from '../tools/migrate/cli/command.js'

process.exitCode = main(process.argv.slice(2))
