import * as contents from './words/contents.js'
import * as entries from './words/entries.js'
import * as names from './words/names.js'

/** The plugin's operators by topic, in the order of docs/fs.md. Each of these files exports operators only. */
export const FS_TOPICS: Record<string, object[]> = { 'What is there': [entries], Names: [names], Contents: [contents] }
