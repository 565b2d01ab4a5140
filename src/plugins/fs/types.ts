// The types of this plugin's words. A module must be imported before it can be augmented.
import 'expect-grappa'
import type { Tree } from './tree-type.js'

interface On<Word extends string> {
  word: Word
  subject: string | URL
}

interface NameWord<Word extends string> extends On<Word> {
  args: [text: string]
  aliases: 'of'
}

declare module 'expect-grappa' {
  interface Plugins {
    fsOnDisk: On<'onDisk'>
    fsFile: On<'file'>
    fsDirectory: On<'directory'>
    fsDir: On<'dir'>
    fsLink: On<'link'>
    fsMount: On<'mount'>
    fsReadable: On<'readable'>
    fsWritable: On<'writable'>
    fsExecutable: On<'executable'>
    fsAbsolutePath: On<'absolutePath'>
    fsBasename: NameWord<'basename'>
    fsDirname: NameWord<'dirname'>
    fsExtname: NameWord<'extname'>
    fsContents: On<'contents'> & { yields: string }
    fsBytes: On<'bytes'> & { yields: Uint8Array }
    fsTree: On<'tree'> & { yields: Tree }
  }
}
