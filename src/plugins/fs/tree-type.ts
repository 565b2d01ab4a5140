/** A folder: each name leads to a file's text, to its bytes if they are no text, or to a folder. */
export interface Tree {
  [name: string]: Tree | string | Uint8Array
}
