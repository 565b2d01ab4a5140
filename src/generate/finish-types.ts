// Gives each entry point CommonJS declarations beside its ESM ones. Both import the same shared files, so that a
// plugin's augmentation holds whichever format the plugin and its user load.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'

const dist = new URL('../../dist/', import.meta.url)
const files = readdirSync(dist)
const isEntry = (name: string): boolean => files.includes(`${name}.js`)

for (const name of files.filter((file) => file.endsWith('.d.ts')).map((file) => file.slice(0, -'.d.ts'.length))) {
  const esmFile = new URL(`${name}.d.ts`, dist)
  // The bundler drops this line from the source.
  const reference = name === 'jest' ? '/// <reference types="jest" />\n' : ''
  const bundled = readFileSync(esmFile, 'utf8').replace(/(['"]\.\/[\w.-]+)\.js(['"])/g, '$1.cjs$2')
  // The source of a plugin cannot name the package that it is part of, which is not built yet.
  const [, words] = /\b(\w+) as Words\b/.exec(bundled) ?? []
  const augmentation = words
    ? `\nimport 'expect-grappa';\ndeclare module 'expect-grappa' {\n  interface Plugins extends ${words} {}\n}\n`
    : ''
  // `Words` is exported only to get it into the bundle. Users have no need of it.
  const text = reference + bundled.replace(/, (type )?\w+ as Words\b/, '') + augmentation
  writeFileSync(new URL(`${name}.d.cts`, dist), text)
  if (isEntry(name)) writeFileSync(esmFile, text)
  else rmSync(esmFile)
}
