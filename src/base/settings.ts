import { shared } from './shared-state.js'

/** The options of {@link configure}. */
export interface Settings {
  /** Refuses a pass that would fail under the other ordinary reading of its words. Default: `false`. */
  strict: boolean
  /** Adds `Reasons` to the failures of the runner's own matchers, in Jest and Vitest. Default: `true`. */
  explain: boolean
  /** Colour in the report's sections. Default: `false`. */
  colors: boolean
  /** The code under `Where`, when there is no runner to show it. Default: `true`. */
  showCode: boolean
  /** The `Information` section. Default: `true`. */
  information: boolean
  /**
   * By default, a report has only the sections that add a fact. `false` gives every section. `true` never gives `What
   * we expected` or `Information`.
   */
  brief: boolean
  /** The most lines in a report. Default: 100. */
  maxLines: number
  /** The most characters in a report. Default: 8,000. */
  maxLength: number
  /** The most items read from an iterator of unknown length. Default: 1,000,000. */
  maxItems: number
}

export type CurrentSettings = Omit<Settings, 'brief'> & { brief: boolean | undefined }

export const settings: CurrentSettings = shared('settings', () => ({
  strict: false,
  explain: true,
  colors: false,
  showCode: true,
  information: true,
  brief: undefined,
  maxLines: 100,
  maxLength: 8000,
  maxItems: 1_000_000,
}))

// Another copy of the package may have made the shared settings, without this option.
settings.explain ??= true

function checkOption(name: string, value: unknown): void {
  if (!Object.hasOwn(settings, name)) {
    throw new TypeError(`configure: unknown option "${name}". The options are ${Object.keys(settings).join(', ')}.`)
  }
  if (typeof settings[name as keyof Settings] !== 'number') {
    if (typeof value !== 'boolean') throw new TypeError(`configure: "${name}" must be true or false.`)
  } else if (!Number.isSafeInteger(value) || (value as number) < 1) {
    throw new TypeError(`configure: "${name}" must be a whole number above zero.`)
  }
}

/**
 * Changes the settings, and returns a function that gives these options their earlier values again.
 * @example
 * const restore = configure({ information: false })
 * restore()
 */
export function configure(options: Partial<Settings> & { show_code?: boolean }): () => void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError('configure takes an object of options, such as { information: false }.')
  }
  const changes = Object.entries(options).map(
    ([name, value]) => [name === 'show_code' ? 'showCode' : name, value] as const,
  )
  for (const [name, value] of changes) checkOption(name, value)
  const earlier = Object.fromEntries(changes.map(([name]) => [name, settings[name as keyof Settings]]))
  Object.assign(settings, Object.fromEntries(changes))
  return () => void Object.assign(settings, earlier)
}
