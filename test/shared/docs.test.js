// Runs every example in the docs. With UPDATE_DOCS=yes, Jest writes the failure output back into the pages.
import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { stripVTControlCharacters } from 'node:util'
import * as grappa from 'expect-grappa'
import * as inspect from 'expect-grappa/inspect'
import { memfs } from 'memfs'
import { expect, fn, mocker, runner } from 'runner'
import { z } from 'zod'
import { withoutDifference } from '../support/failures.js'
import { examplesOf, PAGES } from '../support/markdown.js'

const AsyncFunction = (async () => {}).constructor
const MODULES = {
  'expect-grappa/inspect': inspect,
  zod: { z },
  memfs: { memfs },
  'expect-grappa': grappa,
  'expect-grappa/vitest': { ...grappa, expect },
}

/** A plugin changes some words, so it is loaded only for the pages that use it. They come last. */
const PLUGINS = {
  'expect-grappa/http': () => import('expect-grappa/http'),
  'expect-grappa/fs': () => import('expect-grappa/fs'),
}

async function runExample(code, mark, context) {
  for (const [name, load] of Object.entries(PLUGINS)) if (code.includes(`'${name}'`)) MODULES[name] = await load()
  const tests = []
  const test = (_, body) => tests.push(body)
  const modules = { ...MODULES, vitest: { vi: mocker, test: Object.assign(test, { concurrent: test }) } }
  // The runner's globals are hidden, so an example must import what it uses. Only Jest's `expect` needs no import.
  const ambient = {
    expect: mark === 'jest' ? expect : undefined,
    test: undefined,
    vi: undefined,
    save: fn(),
    notify: fn(),
    modules,
  }
  // The inner block lets an import shadow an ambient name.
  const body = code
    .replace(/^import '.*$/gm, '')
    .replace(/^import (\{[^}]*\}) from '(.*?)'.*$/gm, "const $1 = modules['$2'];")
  await new AsyncFunction(...Object.keys(ambient), `{\n${body}\n}`)(...Object.values(ambient))
  for (const run of tests) await run(context)
}

// Configuration files and the recipes are run by the consumer projects, and TypeScript is compiled by the type tests.
const isRunHere = ({ language, mark, code }) =>
  language === 'js' && (mark === '' || mark === runner) && !/^\/\/ \S+\.config\.[cm]?js/.test(code)

const usesPlugin = (page) => Number(/(http|fs|gallery)\.md/.test(page))

for (const page of PAGES.toSorted((a, b) => usesPlugin(a) - usesPlugin(b))) {
  for (const { imports, code, mark, output, line } of examplesOf(page).filter(isRunHere)) {
    const check = async (context) => {
      if (output === undefined) return runExample(imports + code, mark, context)
      const message = await runExample(imports + code, mark, context).then(
        () => assert.fail('the example passed'),
        (error) => stripVTControlCharacters(error.message),
      )
      if (runner === 'vitest') return assert.equal(message, withoutDifference(output))
      if (process.env.UPDATE_DOCS !== 'yes') return assert.equal(message, output)
      const block = (text) => `${code}\n\`\`\`\n\n\`\`\`text\n${text}\n`
      writeFileSync(
        page,
        readFileSync(page, 'utf8').replace(block(output), () => block(message)),
      )
    }
    // Jest would take a parameter for a `done` callback.
    test(`${page}:${line}`, runner === 'vitest' ? (context) => check(context) : () => check())
  }
}
