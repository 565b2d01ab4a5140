import type { Condition } from '../../index.js'
import type { Cookie } from './cookies.js'

/** A response of fetch or Playwright, whose body must be waited for. */
type Late = { readonly bodyUsed: boolean } | { status(): number }
type AtHand = object & { readonly bodyUsed?: never; readonly status?: number | string }
type Field = [name: string] | [name: string, value: string | RegExp | Pick<Condition, 'asymmetricMatch'>]

interface On<Word extends string, Subject = object> {
  word: Word
  subject: Subject
}

interface ContentType<Word extends string> extends On<Word> {
  args: [type: string]
  aliases: 'type' | 'of'
}

/** The entries that this plugin adds to `Plugins`. */
export interface HttpWords {
  response: 'filler'
  httpStatus: On<'status'> & {
    args: [code: number] | [low: number, high: number] | [phrase: string]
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
  httpJson: On<'json', AtHand> & { yields: unknown }
  httpLateJson: On<'json', Late> & { yields: unknown; async: true }
  httpJsonSchema: On<'jsonSchema', AtHand | string | number | boolean | null> & { args: [schema: object] }
  httpLateJsonSchema: On<'jsonSchema', Late> & { args: [schema: object]; async: true }
  httpUrl: On<'url'> & { yields: URL }
}
