// One config object has to register our plugin for every file, so that a user can set a rule for all of them. Yet it
// must apply its processor to scripts alone, since a file has only one processor, and Vue or Markdown files must keep
// theirs. ESLint has no way to express that. But it matches a file against `ignores` just before it reads the rest of
// the config, so an `ignores` function removes the processor for any file that is not a script.
import type { Linter } from 'eslint'

const isScript = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file)

export function withProcessorForScripts(base: Linter.Config, processor: Linter.Processor): Linter.Config {
  let latest = { isCopy: false }
  const restore = (): void => void (config.processor = processor)
  const config: Linter.Config = {
    ...base,
    processor,
    get ignores() {
      const access = (latest = { isCopy: false })
      function ignores(file: string): boolean {
        // A spread copy of the config cannot lose its processor, so it ignores other files altogether.
        if (access.isCopy) return !isScript(file)
        if (isScript(file)) restore()
        else if (delete config.processor) queueMicrotask(restore)
        return false
      }
      // ESLint takes a function here, though its types do not say so.
      return [ignores as unknown as string]
    },
    // This getter detects a copy: a spread reads symbol keys, after all other keys, and ESLint reads none.
    get [Symbol('is copied')]() {
      return (latest.isCopy = true)
    },
  }
  return config
}
