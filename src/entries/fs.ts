// `expect-grappa/fs`: importing it adds the words for files and folders.
import { use } from './index.js'
import { FS_TOPICS } from '../plugins/fs/topics.js'

export { fileSystem } from '../plugins/fs/file-system.js'
export type { Tree } from '../plugins/fs/tree-type.js'
export type {} from '../plugins/fs/types.js'

use(Object.values(FS_TOPICS).flatMap((modules) => modules.flatMap((module): unknown[] => Object.values(module))))
