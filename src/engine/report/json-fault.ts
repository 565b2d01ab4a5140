// Finds the first syntax error in a JSON text. The messages of `JSON.parse` differ between JavaScript engines, and some
// give no position.
const SPACE = /[ \t\n\r]*/y
// eslint-disable-next-line no-control-regex -- JSON forbids these in a string
const STRING_PART = /[^"\\\u0000-\u001f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y

export interface JsonFault {
  readonly position: number
  /** What the syntax requires at that position. */
  readonly wanted: string
}

/** Returns `undefined` for valid JSON. It does not recurse, so deep nesting cannot overflow the call stack. */
export function findJsonFault(text: string): JsonFault | undefined {
  let position = 0
  const take = (pattern: RegExp): boolean => {
    pattern.lastIndex = position
    const isThere = pattern.test(text)
    if (isThere) position = pattern.lastIndex
    return isThere
  }
  const takeMark = (mark: string): boolean => take(SPACE) && text[position] === mark && ++position > 0
  const takeStringEnd = (): boolean => {
    while (take(STRING_PART));
    return text[position] === '"' && ++position > 0
  }
  // `closers` is the stack of brackets still to be closed. Each turn reads a key if inside an object, then a value or
  // an opening bracket, then any closing brackets, and then a comma.
  const closers: string[] = []
  for (;;) {
    if (closers.at(-1) === '}') {
      if (!takeMark('"')) return { position, wanted: 'a key in double quotes' }
      if (!takeStringEnd()) return { position, wanted: 'the end of the key' }
      if (!takeMark(':')) return { position, wanted: '":"' }
    }
    const closer = takeMark('{') ? '}' : takeMark('[') ? ']' : undefined
    if (closer && !takeMark(closer)) {
      closers.push(closer)
      continue
    }
    if (!closer && takeMark('"')) {
      if (!takeStringEnd()) return { position, wanted: 'the end of the string' }
    } else if (!closer && !take(SCALAR)) return { position, wanted: 'a value' }
    while (closers.length > 0 && takeMark(closers.at(-1)!)) closers.pop()
    if (closers.length === 0)
      return take(SPACE) && position < text.length ? { position, wanted: 'the end of the text' } : undefined
    if (!takeMark(',')) return { position, wanted: `"," or "${closers.at(-1)}"` }
  }
}
