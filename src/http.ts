import { use } from './index.js'
import { responseType, urlType } from './plugins/http/report.js'
import { HTTP_TOPICS } from './plugins/http/topics.js'

export { adapter, type Adapter, type ResponseParts } from './plugins/http/adapters.js'
export type { Cookie } from './plugins/http/cookies.js'
export type { HttpWords as Words } from './plugins/http/types.js'

use(
  responseType,
  urlType,
  'response',
  Object.values(HTTP_TOPICS).flatMap((modules) => modules.flatMap((module): unknown[] => Object.values(module))),
)
