// The types of this plugin's words. A module must be imported before it can be augmented.
import 'expect-grappa'
import type { Condition } from '../../entries/index.js'
import type { Cookie } from './cookies.js'

/**
 * A response whose body must be waited for: that of fetch, Playwright, undici or `node:http`. A response of got extends
 * that of `node:http`, but has its body in `rawBody`.
 */
type Late =
  | { readonly bodyUsed: boolean }
  | { status(): number }
  | { readonly opaque: unknown }
  | { readonly rawHeaders: string[]; readonly rawBody?: never }
/** A response whose body can be read without waiting. */
type AtHand = object & {
  readonly bodyUsed?: never
  readonly opaque?: never
  readonly status?: number | string | ((code: number) => object)
} & ({ readonly rawHeaders?: never } | { readonly rawBody: unknown })
type Field = [name: string] | [name: string, value: string | RegExp | Pick<Condition, 'asymmetricMatch'>]

interface On<Word extends string, Subject = object> {
  word: Word
  subject: Subject
}

interface ContentType<Word extends string> extends On<Word> {
  args: [type: string]
  aliases: 'type' | 'of'
}

declare module 'expect-grappa' {
  interface Plugins {
    response: 'filler'
    httpStatus: On<'status'> & {
      args: [code: number] | [low: number, high: number] | [phrase: string] | [codes: readonly number[]]
      aliases: 'code' | 'of'
    }
    httpRedirect: On<'redirect'>
    httpClientError: On<'clientError'>
    httpBadRequest: On<'badRequest'>
    httpServerError: On<'serverError'>
    httpHeader: On<'header'> & { args: Field; yields: string }
    httpCookie: On<'cookie'> & { args: Field; yields: Cookie }
    httpContentType: ContentType<'contentType'>
    httpContent: ContentType<'content'>
    httpCtype: ContentType<'ctype'>
    httpBody: On<'body', AtHand> & { yields: string }
    httpLateBody: On<'body', Late> & { yields: string; async: true }
    httpBytes: On<'bytes', AtHand> & { yields: Uint8Array }
    httpLateBytes: On<'bytes', Late> & { yields: Uint8Array; async: true }
    httpJson: On<'json', AtHand> & { yields: unknown }
    httpLateJson: On<'json', Late> & { yields: unknown; async: true }
    httpJsonSchema: On<'jsonSchema', AtHand | string | number | boolean | null> & { args: [schema: object] }
    httpLateJsonSchema: On<'jsonSchema', Late> & { args: [schema: object]; async: true }
    httpUrl: On<'url'> & { yields: URL }
  }
}
