// Reads the values of an object's private fields through Node's inspector. They are never compared or shown: they are
// read only to be saved, before a getter hands them to code that we cannot read.
import type { Session } from 'node:inspector'
import { withNode } from '../../../base/node.js'

interface Remote {
  readonly objectId?: string
}

interface Answer {
  readonly result: Remote
  readonly privateProperties?: readonly { readonly name: string; readonly value?: Remote }[]
}

const KEY = 'expect-grappa.inspected'

/** A session in this thread answers before `post` returns. */
function ask(session: Session, method: string, params: object): Answer {
  let answer: Answer | undefined
  session.post(method, params, (_, result) => void (answer = result as Answer))
  return answer!
}

/** The objects that the private fields of these names hold. It is undefined where there is no inspector, as in a browser. */
export function objectsInPrivateFields(owner: object, names: readonly string[]): unknown[] | undefined {
  return withNode((load) => {
    // The inspector reaches a value through the main globals, which under Jest are not the test's.
    const globals = load('node:vm').runInThisContext('globalThis') as Record<symbol, unknown>
    const found: unknown[] = (globals[Symbol.for(KEY)] = [owner])
    const session = new (load('node:inspector').Session)()
    try {
      session.connect()
      const idOf = (expression: string): string => ask(session, 'Runtime.evaluate', { expression }).result.objectId!
      const list = `globalThis[Symbol.for('${KEY}')]`
      const { privateProperties } = ask(session, 'Runtime.getProperties', {
        objectId: idOf(`${list}[0]`),
        ownProperties: true,
      })
      const objects = privateProperties!.flatMap(({ name, value }) =>
        names.includes(name) && value?.objectId ? { objectId: value.objectId } : [],
      )
      const functionDeclaration = 'function (...objects) { this.splice(0, 1, ...objects) }'
      ask(session, 'Runtime.callFunctionOn', { objectId: idOf(list), functionDeclaration, arguments: objects })
      return found
    } finally {
      session.disconnect()
      delete globals[Symbol.for(KEY)]
    }
  })
}
