// The kinds of the web platform's values, as Node, browsers, jsdom and happy-dom make them.
import type { Fields } from '../basics.js'
import { tagOf } from '../classes.js'
import type { ClassKind, TreeNode } from '../kind.js'
import { hasMethods } from '../reflection.js'
import { BY_IDENTITY, madeBy } from './language.js'

const BODY_REASON = 'what they hold can only be read by awaiting it, so these are compared by identity'

const isMultimap = (value: Fields): boolean => hasMethods(value, 'append', 'has', 'get', 'keys', 'entries', 'forEach')
const entries = (map: Map<unknown, unknown>): unknown => map.entries()
const pick =
  (...names: string[]) =>
  (value: Fields): Fields =>
    Object.fromEntries(names.filter((name) => name in value).map((name) => [name, value[name]]))

type Control = Fields & { querySelectorAll?(selector: string): Iterable<Control> }

const controlsIn = (node: Control): Control[] => [node, ...(node.querySelectorAll?.('input, textarea, select') ?? [])]

/** Describes the first form control whose `value` or `checked` differs. `isEqualNode` does not compare those. */
function differingInput(a: Control, b: Control): string | undefined {
  const others = controlsIn(b)
  for (const [at, control] of controlsIn(a).entries()) {
    const name = ['value', 'checked'].find((state) => !Object.is(control[state], others[at]?.[state]))
    if (name) return `their markup is the same, but a form control differs in \`${name}\``
  }
  return undefined
}

export const PLATFORM_KINDS: ClassKind[] = [
  { test: madeBy('url'), shape: 'scalar', content: (url: URL) => url.href },
  {
    test: (value) => 'nodeType' in value && hasMethods(value, 'isEqualNode'),
    ownMark: 'nodeType',
    shape: 'tree',
    isMarkup: true,
    unseen: differingInput,
    rebuild: (node: TreeNode) => node.cloneNode(true),
  },
  // URLSearchParams and FormData.
  { test: (value) => isMultimap(value) && 'getAll' in value, shape: 'multimap', content: entries, isOrdered: true },
  {
    test: (value) => isMultimap(value) && /Headers/.test(value.constructor?.name),
    shape: 'multimap',
    content: (headers: Headers) => Array.from(headers, ([name, value]) => [name.toLowerCase(), value]),
    foldKey: (name) => name.toLowerCase(),
    joinValues: (values) => values.join(', '),
  },
  {
    test: (value) =>
      hasMethods(value, 'slice') && 'size' in value && 'type' in value && /Blob|File/.test(value.constructor?.name),
    ownMark: 'type',
    shape: 'unreadable',
    identityReason: BODY_REASON,
    summary: pick('name', 'type', 'size'),
  },
  {
    test: (value) => hasMethods(value, 'clone', 'arrayBuffer') && 'bodyUsed' in value,
    ownMark: 'bodyUsed',
    shape: 'unreadable',
    identityReason: BODY_REASON,
    summary: pick('status', 'method', 'url'),
  },
  {
    test: (value) => 'extractable' in value && tagOf(value) === 'CryptoKey',
    shape: 'record',
    hasFields: true,
    unseen: () => 'the key itself can only be read by awaiting its export',
  },
  { test: madeBy('opaque'), shape: 'unreadable', identityReason: BY_IDENTITY },
]
