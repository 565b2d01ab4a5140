import * as body from './words/body.js'
import * as headers from './words/headers.js'
import * as request from './words/request.js'
import * as status from './words/status.js'

/** The plugin's operators by topic, in the order of docs/http.md. Each of these files exports operators only. */
export const HTTP_TOPICS: Record<string, object[]> = {
  Status: [status],
  Headers: [headers],
  Body: [body],
  Request: [request],
}
