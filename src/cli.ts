#!/usr/bin/env node
import { main } from './migrate/command.js'

process.exitCode = main(process.argv.slice(2))
