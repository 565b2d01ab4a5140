// Splits `assert.strictEqual(a, b)` into `expect(a).to.equal(b)`. Each comment stays with the argument that it is about.
import type { NodePath } from '@babel/traverse'
import type { CallExpression, Node } from '@babel/types'
import { nextToken } from '../../common/syntax.js'
import type { Editor } from '../source/editor.js'
import { indentOf, lineEndOf } from '../source/layout.js'

const hasComment = (space: string): boolean => /\/[/*]/.test(space)
const hasLineBreak = (space: string): boolean => /[\r\n]/.test(space)

/** The white space and comments between two arguments: before their first comma, and after it. Arguments between them are left out. */
function spaceBetween({ arguments: all }: CallExpression, next: Node, text: string): [before: string, after: string] {
  const pieces = all.slice(0, all.indexOf(next as never)).flatMap(({ end }, at) => {
    const comma = nextToken(text, end!)
    return [text.slice(end!, comma), text.slice(comma + 1, all[at + 1]!.start!)]
  })
  const [before, ...rest] = pieces
  return [before!, rest.filter((piece, at) => at === rest.length - 1 || hasComment(piece)).join('')]
}

/** Writes `expect` in the place of `assert.method`. A comment between those two words is kept. */
export function replaceCallee({ node, parent }: NodePath<CallExpression>, editor: Editor): void {
  const { text } = editor
  const newLine = lineEndOf(text.slice(node.start!)) + indentOf(node, text)
  const found =
    node.callee.type === 'MemberExpression' ? text.slice(node.callee.object.end!, node.callee.property.start!) : ''
  const comments = (found.match(/\/\/.*|\/\*[^]*?\*\//g) ?? []).map((comment) => comment + newLine).join('')
  const name = editor.name('expect')
  // After `return`, a line break would end the statement.
  const isStatement = parent.type === 'ExpressionStatement'
  editor.replace(node.start!, node.callee.end!, isStatement || !comments ? comments + name : `${name} ${comments}`)
}

/** Turns what is between the call's subject and its argument `next` into `).words(`. */
export function splitCall(call: CallExpression, next: Node, words: string, { code, text }: Editor): void {
  const subject = call.arguments[0]!
  const open = nextToken(text, call.typeParameters?.end ?? call.callee.end!) + 1
  const beforeSubject = text.slice(open, subject.start!)
  const [beforeComma, afterComma] = spaceBetween(call, next, text)
  // A comment at the end of the subject's line is about the subject. Any later one is about the next argument.
  const endOfLine = /^(?:[ \t]*(?:\/\/.*|\/\*.*?\*\/))*(?=[ \t]*[\r\n])/.exec(afterComma)?.[0] ?? ''
  const afterSubject = (beforeComma + endOfLine).trimEnd()
  const rest = afterComma.slice(endOfLine.length)
  const beforeNext = hasLineBreak(rest) ? rest.replace(/^[ \t]+(?=[\r\n])/, '') : rest.trimStart()
  const lineEnd = lineEndOf(text.slice(call.start!, call.end!))

  let closing = ''
  if (hasLineBreak(beforeSubject)) {
    const isShort = !hasComment(beforeSubject + afterSubject) && !hasLineBreak(text.slice(subject.start!, subject.end!))
    // A short subject moves up beside `expect`, unless the next argument shares its line. Any other keeps its lines.
    if (isShort && hasLineBreak(beforeNext)) code.remove(open, subject.start!)
    else if (hasLineBreak(beforeNext)) closing = lineEnd + indentOf(call, text)
  }
  if (!closing && afterSubject.includes('//')) {
    // The parenthesis cannot follow a line comment, so it takes the next argument's place at the start of a line.
    const [indent = lineEnd] = /^\r?\n[ \t]*/.exec(beforeNext) ?? []
    code.update(
      subject.end!,
      next.start!,
      `${afterSubject}${indent}).${words}(${hasComment(beforeNext) ? beforeNext : ''}`,
    )
  } else code.update(subject.end!, next.start!, `${afterSubject}${closing}).${words}(${beforeNext}`)
}
