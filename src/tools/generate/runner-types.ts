// Adds the flat matchers to each runner's types.
import { block, flatMembers, HEADER } from './type-text.js'

/**
 * jest-dom also declares these matchers, in an interface that the runner's interface extends, and has them return the
 * subject's type. Only a result of `any` is compatible with that.
 */
const ALSO_IN_JEST_DOM = ['toBeEmpty']

/**
 * The matchers are declared as members, and not inherited, so that a name that another plugin also declares gains an
 * overload instead of clashing.
 */
function runnerInterface(head: string, result: string, pluginResult = result): string {
  return block(
    `interface ${head} extends PluginMatchers<${pluginResult}>`,
    flatMembers((name) => (ALSO_IN_JEST_DOM.includes(name) && result.includes('this') ? 'any' : result)),
  )
}

function augmentation(first: string, declaration: string): string {
  return [
    first,
    HEADER,
    "import type { PluginMatchers } from '../../engine/types/plugins.js'",
    "import type { FlatSignatures } from '../../engine/types/words.generated.js'\n",
    declaration,
  ].join('\n')
}

export function runnerTypes(): Record<string, string> {
  return {
    // The type parameters differ between Vitest's versions, and a declaration that names none merges with them all.
    'src/runners/vitest/types.generated.ts': augmentation(
      "import 'vitest'",
      block("declare module 'vitest'", [
        runnerInterface('Assertion', "ReturnType<this['toBeDefined']>", 'any'),
        runnerInterface('AsymmetricMatchersContaining', 'any'),
      ]),
    ),
    'src/runners/jest/types.generated.ts': augmentation(
      '/// <reference types="jest" />',
      block('declare global', [
        block('namespace jest', [
          runnerInterface('Matchers<R, T = {}>', 'R'),
          runnerInterface('Expect', 'any'),
          runnerInterface('InverseAsymmetricMatchers', 'any'),
        ]),
      ]),
    ),
    'src/runners/jest/globals-types.generated.ts': augmentation(
      "import '@jest/globals'",
      block("declare module 'expect'", [
        runnerInterface('Matchers<R extends void | Promise<void>, T = unknown>', 'R'),
        runnerInterface('AsymmetricMatchers', 'any'),
      ]),
    ),
  }
}
