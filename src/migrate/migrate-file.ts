// Moves one file: its assertions, then its names and imports.
import type { Binding, NodePath } from '@babel/traverse'
import type { File, Node, Program } from '@babel/types'
import MagicString from 'magic-string'
import { type Assertion, findAssertions, RUNNERS_EXPECT } from './assertions.js'
import { Left } from './chain.js'
import { Cleaner, effectsOf, endOf } from './declarations.js'
import { type Edit, Editor, type Import } from './editor.js'
import { freeName, importLine, leadingImports, type Manner, rename, topOf } from './imports.js'
import { type Need, needsOf } from './needs.js'
import { originOfBinding } from './origins.js'
import type { Host } from './project.js'
import { parseFile } from './syntax.js'

export interface Options {
  readonly host: Host
  readonly globals: boolean
  readonly isModule: boolean
  /** The packages that the project depends on or imports. */
  readonly libraries: ReadonlySet<string>
  /** The set-up that must stay. */
  readonly needs: ReadonlySet<Need>
}

export interface Leftover {
  readonly line: number
  readonly reason: string
  readonly isBug: boolean
}

export interface FileResult {
  readonly code: MagicString
  readonly moved: number
  readonly left: readonly Leftover[]
  readonly notes: readonly string[]
  /** The set-up that what is left here relies on, and the set-up that was removed here. */
  readonly needs: readonly Need[]
  readonly dropped: readonly Need[]
}

const isMoved = ({ outcome }: Assertion): boolean => typeof outcome === 'function'

/** What a file declares, and what it mentions without declaring. */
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

class FileMove {
  private readonly moved: Assertion[]
  /** The assertions that go on running on chai. */
  private readonly onChai: Assertion[]
  private readonly survey: ReturnType<typeof survey>
  private readonly cleaner: Cleaner
  /** The bindings named `expect` that are chai's or the runner's, and so can make way for ours. */
  private readonly rivals: Binding[]

  constructor(
    private readonly path: string,
    private readonly text: string,
    private readonly file: File,
    private readonly program: NodePath<Program>,
    private readonly assertions: readonly Assertion[],
    private readonly options: Options,
  ) {
    this.moved = assertions.filter(isMoved)
    this.onChai = assertions.filter((assertion) => assertion.library === 'chai' && !isMoved(assertion))
    this.survey = survey(program)
    this.cleaner = new Cleaner(
      this.moved.flatMap(({ root }) => root ?? []),
      options.needs,
    )
    this.rivals = this.survey.bindings.filter(
      (binding) =>
        binding.identifier.name === 'expect' &&
        /^(chai|vitest|@jest\/globals)\.expect$/.test(originOfBinding(binding) ?? ''),
    )
  }

  run(): FileResult {
    const { text, cleaner, survey, assertions } = this
    for (const statement of survey.statements) cleaner.dropSetUp(statement)
    cleaner.dropBindings(survey.bindings)
    const names = { expect: this.nameFor('expect'), should: this.nameFor('should'), msg: this.nameFor('msg') }
    const editor = new Editor(text, survey.quote, names)
    // An assertion inside another comes later in the list, and is wrapped first.
    for (const { outcome } of this.moved.toReversed()) (outcome as Edit)(editor)
    const chaiName = editor.used.has('expect') && names.expect === 'expect' ? this.makeWay(editor) : undefined
    this.writeImports(editor, chaiName)

    const left = assertions.flatMap(({ outcome, path }) =>
      outcome instanceof Left ? { line: path.node.loc!.start.line, reason: outcome.message, isBug: outcome.isBug } : [],
    )
    return {
      code: editor.code,
      moved: this.moved.length,
      left,
      notes: this.notes(),
      needs: this.needs(),
      dropped: cleaner.dropped,
    }
  }

  private ownBinding(name: Import): Binding | undefined {
    return Object.values(this.program.scope.bindings).find((binding) =>
      new RegExp(`^expect-grappa(/[\\w-]+)?\\.${name}$`).test(originOfBinding(binding) ?? ''),
    )
  }

  /** chai's `expect` is used here as a value: exported, made a global, or passed on. */
  private handsOnExpect(): boolean {
    const isValue = ({ key, parent }: NodePath): boolean =>
      key !== 'callee' && !(key === 'object' && parent.type === 'MemberExpression')
    const isExported = ({ path }: Binding): boolean => path.parentPath?.parent.type === 'ExportNamedDeclaration'
    const isBound = this.survey.bindings.some(
      (binding) =>
        originOfBinding(binding) === 'chai.expect' &&
        (isExported(binding) || this.cleaner.usesOf(binding).some(isValue)),
    )
    return (
      isBound ||
      /(\.\s*expect\s*=|\bexpect\s*:)\s*chai\.expect\b|export\s*\{[^}]*\bexpect\b[^}]*\}\s*from\s*['"]chai|chai\/register-expect/.test(
        this.text,
      )
    )
  }

  private nameFor(name: Import): string {
    const { text, cleaner, program, options } = this
    const own = this.ownBinding(name)
    if (own) return own.identifier.name
    const makesWay = (binding: Binding): boolean =>
      cleaner.isRemoved(binding) || (this.rivals.includes(binding) && !this.handsOnExpect())
    const visible = new Set(
      [program, ...this.moved.map(({ path }) => path)].flatMap(({ scope }) => scope.getBinding(name) ?? []),
    )
    // Ours can stand in for a runner's global `expect`, unless that has chains which are not known to be chai's.
    const canReplaceGlobal =
      name === 'expect'
        ? options.globals ||
          (hasRunnersExpect(options) && !this.assertions.some(({ library }) => library === 'unknown'))
        : false
    const isTaken =
      ![...visible].every(makesWay) || (name in program.scope.getProgramParent().globals && !canReplaceGlobal)
    return freeName(name, isTaken, 'grappa', text)
  }

  /** Frees the name `expect`. Gives the name that chai's must be imported under, if it was a global. */
  private makeWay(editor: Editor): string | undefined {
    const { cleaner } = this
    const name = freeName('expect', true, 'chai', this.text)
    const roots = this.onChai.flatMap(({ root, path }) =>
      root?.type === 'Identifier' && root.name === 'expect' ? { root, binding: path.scope.getBinding('expect') } : [],
    )
    for (const binding of this.rivals.filter((rival) => !cleaner.isRemoved(rival))) {
      // Ours does all that the runner's does, so only chai's chains need that one still.
      const uses: Node[] = RUNNERS_EXPECT.test(originOfBinding(binding)!)
        ? roots.flatMap((use) => (use.binding === binding ? use.root : []))
        : cleaner.usesOf(binding).map(({ node }) => node)
      if (uses.length > 0 || !cleaner.dropBinding(binding)) rename(binding, name, uses, editor)
    }
    const globals = roots.filter(({ binding }) => !binding)
    for (const { root } of globals) editor.replace(root.start!, root.end!, name)
    return globals.length > 0 ? name : undefined
  }

  private manner(): Manner {
    const { path, text, file, options, survey } = this
    const sources = survey.bindings.map(originOfBinding)
    const entry = sources.includes('vitest.expect')
      ? 'vitest'
      : options.host === 'jest' && text.includes('@jest/globals')
        ? 'jest-globals'
        : options.host
    const hasImports = file.program.body.some(({ type }) => /^(Import|Export)/.test(type))
    const isModuleByProject =
      !/\.cjs$/i.test(path) && (options.isModule || (entry === 'vitest' && !/\brequire\(/.test(text)))
    return { entry, isModule: hasImports || /\.(mjs|[cm]?ts|tsx)$/i.test(path) || isModuleByProject }
  }

  private writeImports(editor: Editor, chaiName: string | undefined): void {
    const { text, file, cleaner } = this
    const wanted = (['expect', 'msg', 'should'] as const)
      .filter((name) => editor.used.has(name) && !this.ownBinding(name))
      .map((name) => [name, editor.names[name]] as const)
    const imports = leadingImports(this.program)
    let vacated: Node | undefined
    cleaner.remove(
      editor,
      (statement) =>
        wanted.length > 0 && imports.includes(statement) && (vacated ??= statement.node) === statement.node,
    )
    if (wanted.length === 0) return

    const lineEnd = /\r\n|\r|\n/.exec(text)?.[0] ?? '\n'
    const anchor = vacated ?? imports.at(-1)?.node
    const at = anchor ? endOf(anchor, text) : topOf(file, text)
    const manner = this.manner()
    const lines = [importLine(wanted, manner, file, editor, at)]
    if (chaiName)
      lines.unshift(
        importLine([['expect', chaiName]], manner, file, editor, at).replace(
          /expect-grappa\/[\w-]+/,
          manner.entry === 'vitest' ? 'vitest' : 'chai',
        ),
      )
    const block = lines.join(lineEnd)
    const comment = /^[ \t]*(\/\/.*)?(?=[\r\n]|$)/.exec(text.slice(at, at + 500))?.[0]
    if (vacated) editor.code.appendLeft(vacated.start!, block)
    else if (!anchor) editor.code.prependLeft(at, block + lineEnd + lineEnd)
    else
      editor.code.appendLeft(
        at + (comment?.length ?? 0),
        lineEnd + block + (comment === undefined && !block.endsWith(';') ? ';' : ''),
      )
  }

  private needs(): Need[] {
    const staying = this.assertions.filter((assertion) => assertion.library !== 'jest-extended' && !isMoved(assertion))
    const onAssert = this.text.match(/(?<=\bassert\.)\w+/g) ?? []
    return needsOf([...staying.flatMap(({ words }) => words), ...onAssert])
  }

  private notes(): string[] {
    const unknown = this.assertions.filter(({ library }) => library === 'unknown')
    const isGlobal = unknown.some(({ path }) => !path.scope.getBinding('expect'))
    const hasOtherPlugin = this.survey.statements.some(
      ({ node, scope }) => node.type === 'ExpressionStatement' && effectsOf(node.expression, scope).includes(undefined),
    )
    return [
      ...(isGlobal && !this.options.host.startsWith('jest')
        ? ['its `expect` is a global. If that is chai’s, add --globals.']
        : []),
      ...(unknown.length > 0 && !isGlobal
        ? ['its `expect` is not known to be chai’s. If it is, import it from chai, and run this again.']
        : []),
      ...(hasOtherPlugin
        ? ['it uses another chai plugin. If that changes one of chai’s own words, check where the word has moved.']
        : []),
    ]
  }
}

const hasRunnersExpect = ({ host }: Options): boolean => host !== 'mocha' && host !== 'node-test'

export function migrateFile(path: string, text: string, options: Options): FileResult {
  const file = parseFile(path, text)
  if (!/expect|should|chai/.test(text))
    return { code: new MagicString(text), moved: 0, left: [], notes: [], needs: [], dropped: [] }
  const { program, assertions } = findAssertions(file, {
    ...options,
    text,
    hasRunnersExpect: hasRunnersExpect(options),
  })
  const result = new FileMove(path, text, file, program as NodePath<Program>, assertions, options).run()
  try {
    if (result.code.hasChanged()) parseFile(path, result.code.toString())
  } catch (cause) {
    throw new Error('its rewrite would not parse, which is a fault of this command', { cause })
  }
  return result
}
