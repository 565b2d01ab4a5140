// Edits one file's text. Arguments are never copied, only written around, so that assertions inside them can be edited
// too.
import type { CallExpression, Node } from '@babel/types'
import MagicString from 'magic-string'
import { throwNotMigrated } from './chain.js'
import { isText, looksLikeEs5, nextToken } from '../../common/syntax.js'

/** The names from this package that a rewrite may have to import. */
export type ImportName = 'expect' | 'should' | 'msg'

export type Edit = (editor: Editor) => void

const PLACEHOLDER = /(\.\.\.)?\$([\d*])/g
const SELF_CONTAINED = /^(Identifier|ParenthesizedExpression|(Member|Call|Array)Expression)$/

/**
 * Refuses a template with an arrow function if the file may be ES5, or if an `await` or `yield` would end up inside it.
 */
export function checkFits(template: string, args: readonly Node[], text: string): void {
  const waits = args.some(({ start, end }) => /\b(await|yield)\b/.test(text.slice(start!, end!)))
  if (template.includes('=>') && looksLikeEs5(text))
    throwNotMigrated('it needs an arrow function, and this file may be for a parser that knows none')
  if (waits && /=>.*\$/.test(template))
    throwNotMigrated('an argument has `await` or `yield` in it: work it out on a line before')
}

export class Editor {
  readonly code: MagicString
  readonly used = new Set<ImportName>()

  constructor(
    readonly text: string,
    readonly quote: string,
    readonly names: Readonly<Record<ImportName, string>>,
    /** Whether a call that becomes an accessor keeps its parentheses: `to.be.true()`. */
    readonly callsAccessors: boolean,
  ) {
    this.code = new MagicString(text)
  }

  name(which: ImportName): string {
    this.used.add(which)
    return this.names[which]
  }

  textOf({ start, end }: Node): string {
    return this.text.slice(start!, end!)
  }

  replace(start: number, end: number, text: string): void {
    if (this.text.slice(start, end) !== text) this.code.update(start, end, text)
  }

  wrap(node: Node, before: string, after: string): void {
    this.code.appendLeft(node.start!, before).prependRight(node.end!, after)
  }

  /** Puts `String(…)` around a subject, inside any text that is written around it, such as `expect(…)`. */
  turnToText(subject: Node): void {
    const isBracketed = subject.type === 'ParenthesizedExpression' && subject.expression.type !== 'SequenceExpression'
    const { start, end } = isBracketed ? subject.expression : subject
    this.code.appendRight(start!, 'String(').prependLeft(end!, ')')
  }

  /**
   * Wraps a message in `String(…)` unless it is plainly a string, since chai takes any value, and then in `wrapper(…)`.
   */
  asMessage(node: Node, wrapper = ''): void {
    const calls = [wrapper, isText(node) ? '' : 'String'].filter(Boolean)
    this.wrap(node, calls.map((name) => `${name}(`).join(''), ')'.repeat(calls.length))
  }

  /**
   * Adapts a template to the file's quotes and names. An arrow's parameter is renamed if it would shadow a name in
   * `args`.
   */
  adapt(template: string, args: readonly Node[] = []): string {
    const [, parameter] = /\((\w+)(?::.*?)?\) =>.*\$/.exec(template) ?? []
    const mentions = (name: string): boolean => args.some((arg) => new RegExp(`\\b${name}\\b`).test(this.textOf(arg)))
    let free = parameter
    while (free && mentions(free)) free = `_${free}`
    return (parameter ? template.replace(new RegExp(`\\b${parameter}\\b`, 'g'), free!) : template)
      .replaceAll("'", this.quote)
      .replace(/\bshould(?=\.)/g, () => this.name('should'))
  }

  /**
   * Rewrites a call's arguments to match `list`, which is the part of a template from its first `(` to its last `)`.
   */
  writeArguments(call: CallExpression, list: string, args: readonly Node[], message: Node | undefined): void {
    const { code, text } = this
    for (const arg of call.arguments) if (!args.includes(arg) && arg !== message) this.removeFromList(arg)
    const open = text.indexOf('(', nextToken(text, call.typeParameters?.end ?? call.callee.end!))
    const inner = list.slice(1, -1)
    const holes = args.length === 0 ? [] : [...inner.matchAll(PLACEHOLDER)]
    if (message) this.asMessage(message, this.name('msg'))
    if (holes.length === 0) return void code.appendLeft(open + 1, inner.replace('$*', ''))

    // Write the template's text around and between the arguments, each of which stays where it is.
    const gaps = inner.split(/(?:\.\.\.)?\$[\d*]/)
    code.appendLeft(args[0]!.start!, gaps[0]!)
    for (const [at, [, spread, which]] of holes.entries()) {
      const [arg, gap] = [which === '*' ? args.at(-1)! : args[at]!, gaps[at + 1]!]
      const isLast = at === holes.length - 1
      if (isLast) code.prependRight(arg.end!, gap)
      else if (gap !== ', ')
        code.update(
          arg.end!,
          args[at + 1]!.start!,
          text.slice(arg.end!, args[at + 1]!.start!).replace(/,\s*/, () => gap),
        )
      if (/^[(.]/.test(gap) && !SELF_CONTAINED.test(arg.type)) this.wrap(arg, '(', ')')
      if (spread && gap.startsWith('.')) code.appendLeft(arg.start!, spread)
      else if (spread) this.spread(arg)
    }
  }

  /** Removes an item of a list, with one comma beside it. */
  removeFromList({ start, end }: Node): void {
    const { code, text } = this
    const after = nextToken(text, end!)
    if (text[after] === ',') {
      const rest = /^[ \t]*(\r?\n[ \t]*(?=[\w'"]))?/.exec(text.slice(after + 1, after + 200))![0]
      code.remove(start!, end!).remove(after, after + 1 + rest.length)
    } else code.remove(start! - (/,\s*$/.exec(text.slice(Math.max(0, start! - 200), start!))?.[0].length ?? 0), end!)
  }

  /** Spreads an argument: a one-line array literal loses its brackets, and anything else gains `...`. */
  private spread(arg: Node): void {
    const isShortList =
      arg.type === 'ArrayExpression' && arg.elements.length > 0 && !/\n|,\s*[,\]]/.test(this.textOf(arg))
    if (isShortList) this.code.update(arg.start!, arg.start! + 1, '').update(arg.end! - 1, arg.end!, '')
    else this.code.appendLeft(arg.start!, '...')
  }
}
