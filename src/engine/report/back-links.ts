// In a linked structure, such as a tree whose nodes know their parents, every node leads to every other. A report that followed
// `parent` first would be about some other node, so a node's own data goes before its links.
import { isObject } from '../values/basics.js'

/** An object with more fields than this is taken for a dictionary, and not for a node. */
const MAX_FIELDS = 40

/** Reads a field without running a getter. */
const storedIn = (holder: object, key: PropertyKey): unknown => Object.getOwnPropertyDescriptor(holder, key)?.value

const isOrLists = (value: unknown, node: object): boolean =>
  value === node || (Array.isArray(value) && value.length <= 1000 && value.includes(node))

/** Whether a field's value is another node that refers to `node`, or a list of such nodes. */
export function leadsBack(field: unknown, node: object): boolean {
  const other = Array.isArray(field) ? storedIn(field, 0) : field
  if (!isObject(other) || Array.isArray(other) || ArrayBuffer.isView(other)) return false
  return Object.keys(other)
    .slice(0, MAX_FIELDS)
    .some((key) => isOrLists(storedIn(other, key), node))
}

/** The keys in their order, but with those whose values lead back to the node at the end. */
export function linksLast(node: object, keys: PropertyKey[]): PropertyKey[] {
  if (keys.length > MAX_FIELDS) return keys
  try {
    const links = keys.filter((key) => leadsBack(storedIn(node, key), node))
    return [...keys.filter((key) => !links.includes(key)), ...links]
  } catch {
    // A proxy has refused to be inspected.
    return keys
  }
}
