// Analyses one file: its assertions, which of them stay on chai, and the parts of chai's set-up that those need.
import type { NodePath } from '@babel/traverse'
import type { Program } from '@babel/types'
import { type FoundAssertion, isMoved } from './assertion.js'
import { findAssertions } from './find-assertions.js'
import { NotMigrated } from '../source/chain.js'
import { Flow } from './flow.js'
import { hazardsFor } from './hazards.js'
import { type SetUpPart, partsNeededBy } from '../translate/set-up-parts.js'
import { link, originOf } from '../source/origins.js'
import type { RunnerName } from '../source/project.js'
import type { FileLinks, Sources } from './sources.js'
import { isTypeScript, parseFile, programOf } from '../../common/syntax.js'

export interface MigrateOptions {
  readonly runner: RunnerName
  /** Whether a global `expect` or `assert` is taken to be chai's. */
  readonly globals: boolean
  readonly isModule: boolean
  /** The packages that the project depends on or imports. */
  readonly libraries: ReadonlySet<string>
  /** The parts of chai's set-up, such as `chai.should()` or a plugin, that unmigrated assertions still rely on. */
  readonly neededSetUp: ReadonlySet<SetUpPart>
  /** The project's other files, if it has any. */
  readonly sources?: Sources
}

/** An assertion that is not migrated, as the command reports it. */
export interface Leftover {
  readonly line: number
  readonly reason: string
  readonly isBug: boolean
  readonly library: FoundAssertion['library']
}

export interface FileAnalysis {
  readonly path: string
  readonly text: string
  readonly program: NodePath<Program>
  /** Resolves this file's imports and globals to the project's other files. */
  readonly crossFile: FileLinks
  readonly assertions: readonly FoundAssertion[]
}

export function analyseFile(path: string, text: string, options: MigrateOptions, sources: Sources): FileAnalysis {
  const [file, crossFile] = [parseFile(path, text), sources.linksFor(path)]
  link(file, crossFile)
  const program = programOf(file)
  const flow = new Flow(() => sources.continuations())
  const assertions = findAssertions(program, {
    ...options,
    text,
    flow,
    hazards: hazardsFor(text, sources.hazards),
    isTypeScript: isTypeScript(path),
  })
  return { path, text, program, crossFile, assertions }
}

export const leftoversIn = ({ assertions }: FileAnalysis): Leftover[] =>
  assertions.flatMap(({ outcome, path, library }) =>
    outcome instanceof NotMigrated
      ? { line: path.node.loc!.start.line, reason: outcome.message, isBug: outcome.isBug, library }
      : [],
  )

/** The parts of chai's set-up that a file still relies on, from its analyses after and before the rewrite. */
export function partsNeededIn({ program, crossFile, assertions }: FileAnalysis, before: FileAnalysis): SetUpPart[] {
  // Resolve every name, only for the side effect: `crossFile.hasReachedChai` is set if a name leads to chai through
  // another file.
  const resolveName = ({ node, scope }: NodePath): void => void originOf(node, scope)
  program.traverse({ ReferencedIdentifier: resolveName, MemberExpression: resolveName })
  const staying = [...assertions, ...before.assertions.filter((one) => !isMoved(one))].filter(
    ({ library }) => library !== 'jest-extended',
  )
  const usesExposedChai = crossFile.hasReachedChai || staying.some(({ library }) => library === 'unknown')
  return [
    ...partsNeededBy(staying.flatMap(({ words }) => words)),
    ...(usesExposedChai ? ['exposed-chai' as const] : []),
    ...(staying.length > 0 ? ['config' as const] : []),
  ]
}
