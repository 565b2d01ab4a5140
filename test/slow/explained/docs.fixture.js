// The examples in the docs that are marked `failing`. Their output is what Jest prints once they have failed a test.
import { codeBlocksOf, PAGES } from '../../support/markdown.js'

const AsyncFunction = (async () => {}).constructor

for (const page of PAGES) {
  for (const { code, line } of codeBlocksOf(page).filter(({ mark }) => mark === 'failing'))
    test(`${page}:${line}`, () => new AsyncFunction(code)())
}
