// Analyses one file: its assertions, which of them stay on chai, and the parts of chai's set-up that those need.
import type { NodePath } from '@babel/traverse'
import type { Program } from '@babel/types'
import { type Assertion, isMoved } from './assertion.js'
import { findAssertions } from './find-assertions.js'
import { Left } from '../source/chain.js'
import { Flow } from './flow.js'
import { hazardsFor } from './hazards.js'
import { type Need, needsOf } from '../translate/set-up-parts.js'
import { link, originOf } from '../source/origins.js'
import type { Host } from '../source/project.js'
import type { FileLinks, Sources } from './sources.js'
import { isTypeScript, parseFile, programOf } from '../source/syntax.js'

export interface Options {
  readonly host: Host
  /** Whether a global `expect` or `assert` is taken to be chai's. */
  readonly globals: boolean
  readonly isModule: boolean
  /** The packages that the project depends on or imports. */
  readonly libraries: ReadonlySet<string>
  /** The parts of chai's set-up that must stay. */
  readonly needs: ReadonlySet<Need>
  /** The project's other files, if it has any. */
  readonly sources?: Sources
}

/** An assertion that is not migrated, as the command reports it. */
export interface Leftover {
  readonly line: number
  readonly reason: string
  readonly isBug: boolean
  readonly library: Assertion['library']
}

export interface Reading {
  readonly path: string
  readonly text: string
  readonly program: NodePath<Program>
  readonly links: FileLinks
  readonly assertions: readonly Assertion[]
}

export function read(path: string, text: string, options: Options, sources: Sources): Reading {
  const [file, links] = [parseFile(path, text), sources.linksFor(path)]
  link(file, links)
  const program = programOf(file)
  const flow = new Flow(() => sources.continuations())
  const assertions = findAssertions(program, {
    ...options,
    text,
    flow,
    hazards: hazardsFor(text, sources.hazards),
    isTypeScript: isTypeScript(path),
  })
  return { path, text, program, links, assertions }
}

export const leftIn = ({ assertions }: Reading): Leftover[] =>
  assertions.flatMap(({ outcome, path, library }) =>
    outcome instanceof Left
      ? { line: path.node.loc!.start.line, reason: outcome.message, isBug: outcome.isBug, library }
      : [],
  )

/**
 * The parts of chai's set-up that a file still relies on after its rewrite. The first argument analyses the new text.
 */
export function needsIn({ program, links, assertions }: Reading, before: Reading): Need[] {
  // Resolving every name sets `links.hasReachedChai` if one of them leads to chai through another file.
  const look = ({ node, scope }: NodePath): void => void originOf(node, scope)
  program.traverse({ ReferencedIdentifier: look, MemberExpression: look })
  const staying = [...assertions, ...before.assertions.filter((one) => !isMoved(one))].filter(
    ({ library }) => library !== 'jest-extended',
  )
  const takesHandOn = links.hasReachedChai || staying.some(({ library }) => library === 'unknown')
  return [
    ...needsOf(staying.flatMap(({ words }) => words)),
    ...(takesHandOn ? ['hand-on' as const] : []),
    ...(staying.length > 0 ? ['config' as const] : []),
  ]
}
