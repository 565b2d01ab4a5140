// What the assertions just before a statement have shown about a subject. They would have thrown otherwise.
import type { NodePath } from '@babel/traverse'
import type { Node } from '@babel/types'
import { type InferredType, inferType } from './inferred-types.js'

const PATH = /[\w$]+(?:\.[\w$]+|\[\d+\])*?/.source
/** `expect(path)`, `path.should` or `assert.method(path)`, and then words with no call inside their arguments. */
const ASSERTION = new RegExp(
  `^(?:expect\\((${PATH})\\)|(${PATH})(\\.should)|(?:should|assert)\\.(\\w+)\\((${PATH})\\))((?:\\.\\w+(?:\\([^()]*\\))?)*);?$`,
)
/** An assertion that calls its subject, assigns or waits may change a value. */
const RUNS_CODE =
  /throw|change|crease|satisf|=>|[^=!<>]=[^=]|\+\+|--|await|yield|\b(eventually|resolves|rejects|become|rejected|fulfilled)/i
const MOST_STATEMENTS = 20

function typeShownBy(words: string, method: string | undefined): InferredType {
  const [, name] =
    /^(?:\.(?:to|be|is))*\.an?\(['"](array|string)['"]\)/i.exec(words) ?? /^is(Array|String)$/.exec(method ?? '') ?? []
  if (name) return name.toLowerCase() as 'array' | 'string'
  return /^(\.to)?\.(exists?|be\.ok|be\.an?\(['"]object['"]\))/.test(words) || /^(exists?|ok|isOk)$/.test(method ?? '')
    ? 'something'
    : undefined
}

/**
 * The type of a subject such as `a.b[0]`, by the plain assertions that come right before the assertion at `path`. The search
 * ends at the first statement that could change a value.
 */
function typeShownEarlier(subject: Node, path: NodePath, text: string): InferredType {
  const statement = path.getStatementParent()!
  const isFirstToRun = statement.isExpressionStatement() && statement.node.start === path.node.start
  if (!isFirstToRun || !statement.inList) return undefined
  const source = text.slice(subject.start!, subject.end!)
  const position = statement.key as number
  let shown: InferredType
  for (const { start, end } of (statement.container as Node[])
    .slice(Math.max(0, position - MOST_STATEMENTS), position)
    .reverse()) {
    const line = text.slice(start!, end!).replace(/\s*\n\s*/g, '')
    const [isAssertion, ofExpect, ofShould, should, method, ofCall, words = ''] = ASSERTION.exec(line) ?? []
    if (!isAssertion || RUNS_CODE.test(line.replace(/(['"]).*?\1/g, ''))) break
    if ((ofExpect ?? ofShould ?? ofCall) !== source) continue
    const type = typeShownBy(words, method) ?? (should ? 'something' : undefined)
    if (type && type !== 'something') return type
    shown ??= type
  }
  return shown
}

/** What the subject's own source, or else the assertions before the one at `path`, show the subject to be. */
export const typeOfSubject = (subject: Node, path: NodePath, text: string): InferredType =>
  inferType(subject, path.scope) ?? typeShownEarlier(subject, path, text)
