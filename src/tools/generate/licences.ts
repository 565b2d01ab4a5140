// An esbuild plugin that writes the licences of the packages in a bundle to a file beside that bundle.
import { readdirSync, readFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import type { Plugin } from 'esbuild'

const folderOfPackage = (input: string): string[] => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.slice(0, 1) ?? []

function licenceIn(folder: string): string {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Record<string, string>
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry))
  if (!file) throw new Error(`${name} is bundled, but has no licence file`)
  return `${name} ${version}\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`
}

/** The text for the file beside a bundle, or `undefined` if none of the bundle's inputs is from a package. */
export function licencesFor(output: string, inputs: string[]): string | undefined {
  const folders = [...new Set(inputs.flatMap(folderOfPackage))].sort()
  if (folders.length === 0) return undefined
  return [`${basename(output)} includes these packages.\n`, ...folders.map(licenceIn)].join('\n---\n\n')
}

export const licences: Plugin = {
  name: 'licences',
  setup(build) {
    build.initialOptions.metafile = true
    build.onEnd(({ metafile, outputFiles }) => {
      for (const [output, { inputs }] of Object.entries(metafile?.outputs ?? {})) {
        const text = licencesFor(output, Object.keys(inputs))
        if (text === undefined) continue
        outputFiles!.push({ path: resolve(`${output}.LICENSE.txt`), text, contents: Buffer.from(text), hash: '' })
      }
    })
  },
}
