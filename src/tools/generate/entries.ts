import manifest from '../../../package.json' with { type: 'json' }

/** The entry points, by the names of their files in `src/entries` and `dist`. */
export const ENTRIES = Object.keys(manifest.exports).flatMap((path) =>
  path.endsWith('.json') ? [] : path.slice(2) || 'index',
)
