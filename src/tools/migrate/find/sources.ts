// All the project's files, and what one file needs to know about the others: their exports, globals and side effects.
import { existsSync, realpathSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { NodePath } from '@babel/traverse'
import type { Program } from '@babel/types'
import { isCypressSpec } from '../../cypress.js'
import { type Continuations, continuationsIn, MAY_CONTINUE } from './continuations.js'
import { type SideEffect, effectsOfStatement, type SideEffectsOfFile } from './side-effects.js'
import { readText, sourceFiles } from '../../common/files.js'
import { ALL, type ExposedValue, exposedIn, WHOLE } from '../source/exposed-values.js'
import { type Hazards, hazardsIn } from './hazards.js'
import { isChaiOrigin, link, type Links, memberOrigin } from '../source/origins.js'
import { parseFile, programOf } from '../../common/syntax.js'

const FILE = 'file:'
const ENDINGS = ['js', 'ts', 'cjs', 'mjs', 'cts', 'mts', 'jsx', 'tsx']
const CONFIGURATION = [
  'package.json',
  'test/mocha.opts',
  ...['json', 'jsonc', 'yml', 'yaml'].map((end) => `.mocharc.${end}`),
]
/** The files that may need chai or its set-up. This includes types of file that the command cannot migrate. */
const MAY_USE_CHAI = /(?<!\.d)\.([cm]?[jt]s|[jt]sx|coffee|html|vue|svelte)$/i
const RELATIVE_IMPORT = /(?:from|import|require)\s*\(?\s*['"](\.[^'"\n]*)/g

function readIfPossible(path: string): string | undefined {
  try {
    return readText(path)
  } catch {
    return undefined
  }
}

function resolveFile(from: string, source: string): string | undefined {
  if (!source.startsWith('.')) return undefined
  const path = resolve(dirname(from), source)
  const stems = [path, path.replace(/\.[cm]?jsx?$/, ''), join(path, 'index')]
  const found = [path, ...stems.flatMap((stem) => ENDINGS.map((ending) => `${stem}.${ending}`))].find(
    (one) => existsSync(one) && statSync(one).isFile(),
  )
  return found && realpathSync(found)
}

interface Module {
  readonly program: NodePath<Program> | undefined
  exposedValues: readonly ExposedValue[]
}

export interface FileLinks extends Links {
  readonly effectsOf: SideEffectsOfFile
  /** Whether the file gets any part of chai through another file of the project. */
  hasReachedChai: boolean
}

export class Sources {
  /**
   * The text of every source file and of the runner's configuration. It is `undefined` for a file that cannot be read.
   */
  readonly texts: ReadonlyMap<string, string | undefined>
  readonly hazards: Hazards
  private readonly imported: ReadonlySet<string | undefined>
  private readonly modules = new Map<string, Module>()
  private readonly effects = new Map<string, readonly SideEffect[]>()
  private globals: Map<string, string> | undefined
  private found: Continuations | undefined

  /** `given` holds the files that are being migrated. */
  constructor(root: string | undefined, given: ReadonlyMap<string, string>) {
    const configuration = CONFIGURATION.map((name) => join(root ?? '', name)).filter(existsSync)
    const others = root === undefined ? [] : [...sourceFiles([root], () => {}, MAY_USE_CHAI), ...configuration]
    const all = [
      ...others.filter((path) => !given.has(path)).map((path) => [path, readIfPossible(path)] as const),
      ...given,
    ]
    this.texts = new Map(all.filter(([path, text]) => !isCypressSpec(path, text ?? '')))
    this.hazards = hazardsIn([...this.texts.values()].map((text = '') => text))
    this.imported = new Set(
      [...given].flatMap(([path, text]) =>
        [...text.matchAll(RELATIVE_IMPORT)].map(([, source]) => resolveFile(path, source!)),
      ),
    )
  }

  /** Whether any of the files that are being migrated imports this file. */
  isImported(path: string): boolean {
    return this.imported.has(path)
  }

  /** Makes the resolver through which the file at `path` sees the other files' exports, globals and side effects. */
  linksFor(path: string): FileLinks {
    const noted = (origin: string | undefined): string | undefined => {
      links.hasReachedChai ||= isChaiOrigin(origin)
      return origin
    }
    const links: FileLinks = {
      hasReachedChai: false,
      load: (source) => {
        const file = resolveFile(path, source)
        return file === undefined ? source : (noted(this.exportOf(file, WHOLE)) ?? FILE + file)
      },
      member: (origin, name) => {
        if (origin !== 'global')
          return origin.startsWith(FILE) ? noted(this.exportOf(origin.slice(FILE.length), name)) : undefined
        const given = ['expect', 'assert', 'should', 'chai'].includes(name) ? noted(this.globalOrigin(name)) : undefined
        // In this file a global `expect` may still mean the runner's, so each chain's words decide whose it is.
        return name === 'expect' ? undefined : given
      },
      exportsEnum: (source, name) => {
        const text = this.texts.get(resolveFile(path, source) ?? '') ?? ''
        return [...text.matchAll(/^export (?:const )?enum (\w+)/gm)].some(([, declared]) => declared === name)
      },
      effectsOf: (source) => {
        const file = resolveFile(path, source)
        return file === undefined ? undefined : this.effectsOfFile(file)
      },
    }
    return links
  }

  /** The origin of the value that the project itself assigns to the global with this name. */
  globalOrigin(name: string): string | undefined {
    if (this.globals) return this.globals.get(name)
    const globals = (this.globals = new Map<string, string>())
    for (const [path, text = ''] of this.texts) {
      for (const [, word] of text.matchAll(/\bchai\/register-(expect|assert|should)\b/g))
        globals.set(word!, word === 'should' ? 'chai.should()' : `chai.${word}`)
      if (!/\b(global|globalThis|window)\.(expect|assert|should|chai)\s*=[^=]/.test(text)) continue
      for (const exposedValue of this.moduleAt(path).exposedValues)
        if (exposedValue.isGlobal && exposedValue.origin) globals.set(exposedValue.name, exposedValue.origin)
    }
    return globals.get(name)
  }

  /** What is known of the places where the project continues a chain that began elsewhere. */
  continuations(): Continuations {
    return (this.found ??= continuationsIn(
      [...this.texts].flatMap(([path, text = '']) => (MAY_CONTINUE.test(text) && this.moduleAt(path).program) || []),
    ))
  }

  private moduleAt(path: string): Module {
    const known = this.modules.get(path)
    if (known) return known
    // The module is cached before its exports are read, in case its imports lead back to it.
    const module: Module = { program: this.parse(path), exposedValues: [] }
    this.modules.set(path, module)
    if (module.program) module.exposedValues = exposedIn(module.program)
    return module
  }

  private parse(path: string): NodePath<Program> | undefined {
    try {
      const file = parseFile(path, this.texts.get(path) ?? readText(path))
      link(file, this.linksFor(path))
      return programOf(file)
    } catch {
      return undefined
    }
  }

  /**
   * The origin of a file's export. A file that shows no sign of passing chai on is not parsed, which spares most files.
   */
  private exportOf(path: string, name: string): string | undefined {
    if (!/chai|\bexpect\b|\bassert\b|export \*/.test(this.texts.get(path) ?? readIfPossible(path) ?? ''))
      return undefined
    const { program, exposedValues } = this.moduleAt(path)
    const exported = exposedValues.filter(({ isGlobal }) => !isGlobal)
    const own = exported.findLast((exposedValue) => exposedValue.name === name)
    if (own || name === WHOLE || name === 'default') return own?.origin
    return exported
      .flatMap((exposedValue) =>
        exposedValue.name === ALL && exposedValue.origin !== FILE + path ? [exposedValue.origin] : [],
      )
      .map((origin) => memberOrigin(origin, name, program!.scope))
      .find((origin) => origin && !origin.startsWith(FILE))
  }

  private effectsOfFile(path: string): readonly SideEffect[] {
    if (!this.effects.has(path)) {
      // Until the file has been analysed its effects count as unknown, in case its imports lead back to it.
      this.effects.set(path, ['other'])
      const statements = this.moduleAt(path).program?.get('body')
      const { effectsOf } = this.linksFor(path)
      if (statements)
        this.effects.set(
          path,
          statements.flatMap((statement) => effectsOfStatement(statement, effectsOf)),
        )
    }
    return this.effects.get(path)!
  }
}
