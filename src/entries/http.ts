// `expect-grappa/http`: importing it adds the words for HTTP responses.
import { use } from './index.js'
import { responseErrorType, requestErrorType, responseType } from '../plugins/http/report.js'
import { HTTP_TOPICS } from '../plugins/http/topics.js'

export { adapter } from '../plugins/http/adapter-registry.js'
export type { Adapter, ResponseParts } from '../plugins/http/clients/adapter.js'
export type { Cookie } from '../plugins/http/cookies.js'
export type {} from '../plugins/http/types.js'

use(
  responseType,
  responseErrorType,
  requestErrorType,
  'response',
  Object.values(HTTP_TOPICS).flatMap((modules) => modules.flatMap((module): unknown[] => Object.values(module))),
)
