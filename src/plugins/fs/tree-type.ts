/** A folder's content. Each name maps to a file's text, to its bytes if it is binary, or to a subfolder. */
export interface Tree {
  [name: string]: Tree | string | Uint8Array
}
