// Judges a call by its name, where the code that is called cannot be read: a built-in, or a function in a variable.

/** The built-in methods that change their object. Those of `Object` and `Reflect` change their first argument. */
const CHANGES =
  /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|delete|clear|set([A-Z].*)?|assign|define.*|deleteProperty|getOrInsert.*)$/

/** These take an item, or use up an iterator, a stream, a body or a hash. */
const TAKES = /^(pop|shift|splice|dequeue|next|read|getReader|getWriter|text|json|arrayBuffer|digest|final)$/

/** By convention, these ask or convert. `getNext` and `getAndClear` say that they change. */
const ASKS =
  /^_*(get(?!Next|And|Or[A-Z])|to|as|is|has|equals|compare|format|stringify|serialize|clone|copy|peek|assert|validate)(?![a-z])|(Check|Clone|Copy|ToString)$/

const BUILT_INS = [Object, Array, String, Number, Date, RegExp, Map, Set, JSON, Math, Reflect]
let builtInNames: Set<string> | undefined

function isBuiltIn(name: string): boolean {
  const holders = (): object[] =>
    BUILT_INS.flatMap((one) => ('prototype' in one ? [one, one.prototype as object] : [one]))
  builtInNames ??= new Set(holders().flatMap(Object.getOwnPropertyNames))
  return builtInNames.has(name) && !/^(apply|construct|test|exec)$/.test(name)
}

export const takes = (name: string): boolean => TAKES.test(name)

export const changes = (name: string): boolean => CHANGES.test(name)

/** Whether a function of this name only reads its object and arguments. A capital begins a constructor or a conversion. */
export function onlyReads(name: string): boolean {
  return (
    !changes(name) &&
    !takes(name) &&
    (isBuiltIn(name) || ASKS.test(name) || /^[A-Z]\w\w|^(subarray|decode|(en|de)codeURI.*|atob|btoa)$/.test(name))
  )
}

/** Whether a method returns a part of its object, or says if that part is there. Any other returns a new value. */
export const returnsPart = (name: string): boolean =>
  /^(at|has|get.*|peek.*|find|findLast|reduce.*|valueOf|subarray)$/.test(name)

/** Whether a function that is given one value, as its object or its argument, returns all of that value. */
export const returnsCopy = (name: string): boolean => /^(slice|from|Map|Set|Date|structuredClone|getTime)$/.test(name)
