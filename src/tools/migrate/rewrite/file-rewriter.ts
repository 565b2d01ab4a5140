// Rewrites one file: its assertions, then its names and imports.
import type { Binding, NodePath } from '@babel/traverse'
import type { Node } from '@babel/types'
import type MagicString from 'magic-string'
import { type FoundAssertion, isMoved, isOnlyStart } from '../find/assertion.js'
import { hasRunnersExpect, RUNNERS_EXPECT } from '../find/find-assertions.js'
import { Cleaner } from './cleaner.js'
import { type Edit, Editor, type ImportName } from '../source/editor.js'
import { effectsOfStatement } from '../find/side-effects.js'
import { type Imported, writeImports } from './imports.js'
import { freeName, rename } from './names.js'
import type { SetUpPart } from '../translate/set-up-parts.js'
import { originOf, originOfBinding } from '../source/origins.js'
import type { MigrateOptions, FileAnalysis } from '../find/analyse-file.js'
import { lineEndOf } from '../source/layout.js'
import { isTypeScript } from '../../common/syntax.js'

export interface RewrittenFile {
  readonly code: MagicString
  readonly moved: number
  readonly notes: readonly string[]
  /** The parts of chai's set-up that were removed. */
  readonly dropped: readonly SetUpPart[]
}

/** Collects a file's bindings and statements, and finds which quotation mark it prefers. */
function survey(program: NodePath) {
  const scopes = new Set([program.scope])
  const statements: NodePath[] = []
  const quotes: string[] = []
  program.traverse({
    Scopable: ({ scope }) => void scopes.add(scope),
    Statement: (path) => void statements.push(path),
    StringLiteral: ({ node, parent }) =>
      void (parent.type !== 'JSXAttribute' && quotes.push((node.extra!.raw as string)[0]!)),
  })
  const bindings = [...scopes].flatMap((scope) => Object.values(scope.bindings))
  const quote = quotes.filter((mark) => mark === '"').length > quotes.length / 2 ? '"' : "'"
  return { bindings, statements, quote }
}

export class FileRewriter {
  private readonly moved: FoundAssertion[]
  /** The assertions that stay on chai. */
  private readonly onChai: FoundAssertion[]
  private readonly survey: ReturnType<typeof survey>
  private readonly cleaner: Cleaner
  /** The bindings named `expect` that are chai's or the runner's, and so can give up that name to ours. */
  private readonly otherExpects: Binding[]

  constructor(
    private readonly analysis: FileAnalysis,
    private readonly options: MigrateOptions,
    isImported: boolean,
  ) {
    const { assertions, program, crossFile } = analysis
    this.moved = assertions.filter(isMoved)
    this.onChai = assertions.filter((assertion) => assertion.library === 'chai' && !isMoved(assertion))
    this.survey = survey(program)
    this.cleaner = new Cleaner({
      movedRoots: this.moved.flatMap(({ root }) => root ?? []),
      hasMoved: this.moved.length > 0,
      neededSetUp: options.neededSetUp,
      isImported,
      effectsOfFile: crossFile.effectsOf,
    })
    this.otherExpects = this.survey.bindings.filter(
      (binding) =>
        binding.identifier.name === 'expect' &&
        /^(chai|vitest|@jest\/globals)\.expect$/.test(originOfBinding(binding) ?? ''),
    )
  }

  run(): RewrittenFile {
    const { cleaner, survey, moved } = this
    const { text, program } = this.analysis
    for (const statement of survey.statements) {
      cleaner.dropSetUp(statement)
      cleaner.dropExposedChai(statement)
    }
    cleaner.dropBindings(survey.bindings)
    const names = { expect: this.nameFor('expect'), should: this.nameFor('should'), msg: this.nameFor('msg') }
    const editor = new Editor(text, survey.quote, names, this.callsAccessors())
    // A nested assertion comes later in the list than the one around it, and must be edited first.
    for (const { outcome } of moved.toReversed()) (outcome as Edit)(editor)
    const chaiName = editor.used.has('expect') && names.expect === 'expect' ? this.makeWay(editor) : undefined
    const users = [...moved, ...(chaiName ? this.onChai : [])].map(({ path }) => path)
    const { statements } = survey
    writeImports(this.imports(editor, chaiName), {
      program,
      statements,
      isModule: this.isModule(),
      users,
      cleaner,
      editor,
    })
    this.keepAsModule(editor)
    const count = moved.filter((assertion) => !isOnlyStart(assertion)).length
    return {
      code: editor.code,
      moved: count,
      notes: this.notes(),
      dropped: cleaner.dropped,
    }
  }

  /**
   * Whether to write accessors as calls, as in `to.be.true()`, because a linter flags a bare one as an unused
   * expression. If the file already has a bare accessor and no comment that disables that rule, the rule is taken to be
   * off.
   */
  private callsAccessors(): boolean {
    const isLinted = [...this.options.libraries].some((name) =>
      /^(eslint|(neo|semi|ts-)?standardx?|xo|gts|jshint|oxlint)$/.test(name),
    )
    const isBare = ({ path }: FoundAssertion): boolean => {
      const { node } = path.getStatementParent()!
      return node.type === 'ExpressionStatement' && node.expression.type === 'MemberExpression'
    }
    const isExcused = /-line.*no-unused-expressions/.test(this.analysis.text)
    return isLinted && (isExcused || !this.analysis.assertions.some(isBare))
  }

  /** Adds `export {}` if the last import was removed. TypeScript would otherwise treat the file's names as global. */
  private keepAsModule({ code, text }: Editor): void {
    const isModule = (source: string): boolean => /^\s*(import|export)\b/m.test(source)
    if (!isTypeScript(this.analysis.path) || !isModule(text)) return
    const rest = code.toString()
    if (!isModule(rest))
      code.append(
        `${/(^|\n)$/.test(rest) ? '' : lineEndOf(text)}export {}${/;\s*$/m.test(text) ? ';' : ''}${lineEndOf(text)}`,
      )
  }

  private ownBinding(name: ImportName): Binding | undefined {
    return Object.values(this.analysis.program.scope.bindings).find((binding) =>
      new RegExp(`^expect-grappa(/[\\w-]+)?\\.${name}$`).test(originOfBinding(binding) ?? ''),
    )
  }

  /** Whether chai's `expect` is still used here as a value: exported, made a global, or passed to a function. */
  private exposesExpect(): boolean {
    const { cleaner } = this
    const isValue = ({ key, parent }: NodePath): boolean =>
      key !== 'callee' && !(key === 'object' && parent.type === 'MemberExpression')
    return this.otherExpects.some(
      (binding) =>
        originOfBinding(binding) === 'chai.expect' &&
        !cleaner.isBindingDropped(binding) &&
        cleaner.usesOf(binding).some(isValue),
    )
  }

  /** The package to import chai's `expect` from, for the chains that stay on chai and that use a global `expect`. */
  private sourceOfChaiExpect(): string | undefined {
    const home = this.entry() === 'vitest' ? 'vitest' : 'chai'
    return this.options.libraries.has(home) ? home : undefined
  }

  /**
   * Whether our import may shadow the global `expect`. It may not if chains that stay need the global and have no other
   * source.
   */
  private canReplaceGlobal(): boolean {
    const { globals, runner } = this.options
    const isOnGlobal = ({ root, path }: FoundAssertion): boolean =>
      root !== undefined && originOf(root, path.scope) === 'global.expect'
    const staying = this.analysis.assertions.filter((assertion) => !isMoved(assertion) && isOnGlobal(assertion))
    if (staying.some(({ library }) => library === 'unknown')) return false
    if (staying.some(({ library }) => library === 'chai') && !this.sourceOfChaiExpect()) return false
    return globals || hasRunnersExpect(runner)
  }

  /**
   * The local name for one of our imports: its usual name if that is free or can be freed, and otherwise a prefixed
   * one.
   */
  private nameFor(name: ImportName): string {
    const { text, program } = this.analysis
    const own = this.ownBinding(name)
    if (own) return own.identifier.name
    const makesWay = (binding: Binding): boolean =>
      this.cleaner.isBindingDropped(binding) || (this.otherExpects.includes(binding) && !this.exposesExpect())
    const visible = new Set(
      [program, ...this.moved.map(({ path }) => path)].flatMap(({ scope }) => scope.getBinding(name) ?? []),
    )
    const isGlobal = name in program.scope.getProgramParent().globals
    const isTaken = ![...visible].every(makesWay) || (isGlobal && !(name === 'expect' && this.canReplaceGlobal()))
    return freeName(name, isTaken, 'grappa', text)
  }

  /**
   * Frees the name `expect` for ours. If chai's was a global and is still needed, returns the name to import it under.
   */
  private makeWay(editor: Editor): string | undefined {
    const { cleaner } = this
    const name = freeName('expect', true, 'chai', this.analysis.text)
    const roots = this.onChai.flatMap(({ root, path }) =>
      root?.type === 'Identifier' && root.name === 'expect' ? { root, binding: path.scope.getBinding('expect') } : [],
    )
    for (const binding of this.otherExpects.filter((rival) => !cleaner.isBindingDropped(rival))) {
      // Our `expect` does all that the runner's does, so only the chains that stay on chai still need the runner's.
      const uses: Node[] = RUNNERS_EXPECT.test(originOfBinding(binding)!)
        ? roots.flatMap((use) => (use.binding === binding ? use.root : []))
        : cleaner.usesOf(binding).map(({ node }) => node)
      if (uses.length > 0 || !cleaner.dropBinding(binding)) rename(binding, name, uses, editor)
    }
    const globals = roots.filter(({ binding }) => !binding)
    for (const { root } of globals) editor.replace(root.start!, root.end!, name)
    return globals.length > 0 ? name : undefined
  }

  /** The entry of this package that the file is to import from, such as `vitest`. */
  private entry(): string {
    const { runner } = this.options
    if (this.survey.bindings.some((binding) => originOfBinding(binding) === 'vitest.expect')) return 'vitest'
    // The `jest` entry needs the global `expect` to be Jest's.
    const needsImports = this.analysis.text.includes('@jest/globals') || this.options.globals
    return runner === 'jest' && needsImports ? 'jest-globals' : runner
  }

  private isModule(): boolean {
    const { path, text, program } = this.analysis
    const hasImports = program.node.body.some(({ type }) => /^(Import|Export)/.test(type))
    const isModuleByProject =
      !/\.cjs$/i.test(path) && (this.options.isModule || (this.entry() === 'vitest' && !/\brequire\(/.test(text)))
    return hasImports || /\.(mjs|[cm]?ts|tsx)$/i.test(path) || isModuleByProject
  }

  private imports(editor: Editor, chaiName: string | undefined): Imported[] {
    const names = (['expect', 'msg', 'should'] as const)
      .filter((name) => editor.used.has(name) && !this.ownBinding(name))
      .map((name) => [name, editor.names[name]] as const)
    return [
      ...(chaiName ? [{ source: this.sourceOfChaiExpect()!, names: [['expect', chaiName]] as const }] : []),
      ...(names.length > 0 ? [{ source: `expect-grappa/${this.entry()}`, names }] : []),
    ]
  }

  private notes(): string[] {
    const hasOtherPlugin = this.survey.statements.some((statement) =>
      effectsOfStatement(statement, () => []).includes('other plugin'),
    )
    return hasOtherPlugin
      ? ['it uses another chai plugin. If that changes one of chai’s own words, check where the word has moved.']
      : []
  }
}
