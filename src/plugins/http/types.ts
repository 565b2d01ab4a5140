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
type Buffered = object & {
  readonly bodyUsed?: never
  readonly opaque?: never
  readonly status?: number | string | ((code: number) => object)
} & ({ readonly rawHeaders?: never } | { readonly rawBody: unknown })
type NameAndValue = [name: string] | [name: string, value: string | RegExp | Pick<Condition, 'asymmetricMatch'>]

interface HttpWord<Word extends string, Subject = object> {
  word: Word
  subject: Subject
}

interface ContentType<Word extends string> extends HttpWord<Word> {
  args: [type: string]
  aliases: 'type' | 'of'
}

declare module 'expect-grappa' {
  interface Plugins {
    response: 'filler'
    httpStatus: HttpWord<'status'> & {
      args: [code: number] | [low: number, high: number] | [phrase: string] | [codes: readonly number[]]
      aliases: 'code' | 'of'
    }
    httpRedirect: HttpWord<'redirect'>
    httpClientError: HttpWord<'clientError'>
    httpBadRequest: HttpWord<'badRequest'>
    httpServerError: HttpWord<'serverError'>
    httpHeader: HttpWord<'header'> & { args: NameAndValue; yields: string }
    httpCookie: HttpWord<'cookie'> & { args: NameAndValue; yields: Cookie }
    httpContentType: ContentType<'contentType'>
    httpContent: ContentType<'content'>
    httpCtype: ContentType<'ctype'>
    httpBody: HttpWord<'body', Buffered> & { yields: string }
    httpLateBody: HttpWord<'body', Late> & { yields: string; async: true }
    httpBytes: HttpWord<'bytes', Buffered> & { yields: Uint8Array }
    httpLateBytes: HttpWord<'bytes', Late> & { yields: Uint8Array; async: true }
    httpJson: HttpWord<'json', Buffered> & { yields: unknown }
    httpLateJson: HttpWord<'json', Late> & { yields: unknown; async: true }
    httpJsonSchema: HttpWord<'jsonSchema', Buffered | string | number | boolean | null> & { args: [schema: object] }
    httpLateJsonSchema: HttpWord<'jsonSchema', Late> & { args: [schema: object]; async: true }
    httpUrl: HttpWord<'url'> & { yields: URL }
  }
}
