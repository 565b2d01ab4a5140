// Shares the width of a line among the parts of a value. When a value has to be cut, its top level goes last: each part leaves
// room for the outlines of the later ones, so that a large first field does not push out a small second one.

/** Prints one part in about `room` characters, down to `levels` levels of nested values. */
export type PartPrinter = (index: number, room: number, levels?: number) => string

const MIN_ROOM = 16
const SEPARATOR = ', '
/** A longer row of `{ … }` tells less than a few parts with their content. */
const MAX_BARE = 10

/** As many of the first parts as fit, each printed in an equal share of the width. */
function fittingParts(size: number, width: number, printPart: PartPrinter, levels: number): string[] {
  const share = Math.max(MIN_ROOM, Math.floor(width / size))
  const parts: string[] = []
  for (let index = 0, used = -SEPARATOR.length; index < size; index++) {
    const part = printPart(index, share, levels)
    used += part.length + SEPARATOR.length
    if (used > width) break
    parts.push(part)
  }
  return parts
}

/** An outline is a part without its nested values or, if only that lets all the parts fit, a part as bare as `{ … }`. */
function outlinesOf(size: number, width: number, printPart: PartPrinter): string[] {
  if (size < 2) return []
  const outlines = fittingParts(size, width, printPart, 1)
  if (outlines.length === size || size > MAX_BARE) return outlines
  const bare = fittingParts(size, width, printPart, 0)
  return bare.length === size ? bare : outlines
}

/** The parts that have an outline are always printed. Further ones follow if there is room. */
function join(size: number, width: number, printPart: PartPrinter, outlines: readonly string[]): string {
  let text = ''
  let reserved = outlines.reduce((sum, { length }) => sum + length + SEPARATOR.length, 0)
  for (let index = 0; index < size; index++) {
    const outline = outlines[index]
    if (outline !== undefined) reserved -= outline.length + SEPARATOR.length
    const room = width - text.length - reserved
    const isAssured = index === 0 || outline !== undefined
    const part = isAssured || room > 0 ? printPart(index, Math.max(room, MIN_ROOM)) : undefined
    const isTooLong = part === undefined || part.length > room + (index === size - 1 ? 10 : 0)
    if (isTooLong && !isAssured) return `${text}, … ${size - index} more`
    text += (index === 0 ? '' : SEPARATOR) + (isTooLong && outline && room < 2 * outline.length ? outline : part!)
  }
  return text
}

export function joinFields(size: number, width: number, printPart: PartPrinter): string {
  return join(size, width, printPart, outlinesOf(size, width, printPart))
}

/** The items of a long list are mostly alike, so a few whole ones tell more than the outlines of many. */
export function joinItems(size: number, width: number, printPart: PartPrinter): string {
  const outlines = size * MIN_ROOM <= width ? outlinesOf(size, width, printPart) : []
  return join(size, width, printPart, outlines.length === size ? outlines : [])
}
