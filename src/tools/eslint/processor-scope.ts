// One config object has to name our plugin for every file, so that a user can set a rule for all of them. Yet it must give
// its processor to scripts alone: a file has one processor, and Vue's or Markdown's must keep theirs. ESLint has no way to
// say that. But it matches a file against `ignores` just before it reads the rest, so that is where the processor is withdrawn.
import type { Linter } from 'eslint'

const isScript = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file)

export function withProcessorForScripts(base: Linter.Config, processor: Linter.Processor): Linter.Config {
  let latest = { isCopy: false }
  const restore = (): void => void (config.processor = processor)
  const config: Linter.Config = {
    ...base,
    processor,
    get ignores() {
      const reading = (latest = { isCopy: false })
      function ignores(file: string): boolean {
        // A copy has the processor for good, so it leaves other files out.
        if (reading.isCopy) return !isScript(file)
        if (isScript(file)) restore()
        else if (delete config.processor) queueMicrotask(restore)
        return false
      }
      // ESLint takes a function here, though its types do not say so.
      return [ignores as unknown as string]
    },
    // A spread reads symbols, after all other keys. ESLint reads none.
    get [Symbol('is copied')]() {
      return (latest.isCopy = true)
    },
  }
  return config
}
