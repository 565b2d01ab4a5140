// The types of this plugin's words. A module must be imported before it can be augmented.
import 'expect-grappa'
import type { Tree } from './tree-type.js'

interface PathWord<Word extends string> {
  word: Word
  subject: string | URL
}

interface NameWord<Word extends string> extends PathWord<Word> {
  args: [text: string]
  aliases: 'of'
}

declare module 'expect-grappa' {
  interface Plugins {
    fsOnDisk: PathWord<'onDisk'>
    fsFile: PathWord<'file'>
    fsDirectory: PathWord<'directory'>
    fsDir: PathWord<'dir'>
    fsLink: PathWord<'link'>
    fsMount: PathWord<'mount'>
    fsReadable: PathWord<'readable'>
    fsWritable: PathWord<'writable'>
    fsExecutable: PathWord<'executable'>
    fsAbsolutePath: PathWord<'absolutePath'>
    fsBasename: NameWord<'basename'>
    fsDirname: NameWord<'dirname'>
    fsExtname: NameWord<'extname'>
    fsContents: PathWord<'contents'> & { yields: string }
    fsBytes: PathWord<'bytes'> & { yields: Uint8Array }
    fsTree: PathWord<'tree'> & { yields: Tree }
  }
}
