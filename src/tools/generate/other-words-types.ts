// Writes the types that make the compiler say what to write in the place of another library's word, such as `rejectedWith`.
// Under ts-jest a type error stops the file, so the hint that the word gives at run time is never seen.
import { lookUp, sayAnswer } from '../../engine/other-words/answers.js'
import { wordsIn } from '../../engine/other-words/row.js'
import { OTHER_WORDS } from '../../engine/other-words/table.js'
import { typeTestFor } from '../../engine/values/type-names.js'
import { knownWords } from './definitions.js'
import { block } from './type-text.js'

/**
 * The chain words that are not ours, and that are always called or followed by another word. Reading one is no error by itself,
 * so a word that can end a chain must stay unknown to the compiler.
 */
function foreignWords(): string[] {
  const spellings = Object.values(OTHER_WORDS).flatMap((rows) => rows.flatMap(({ theirs }) => theirs))
  const firstWords = new Set(spellings.map((spelling) => wordsIn(spelling)[0]!))
  // chai calls `string`, but people also write `to.be.a.string`.
  const mayEndChain = (word: string): boolean =>
    spellings.includes(word) || spellings.includes(`${word}()`) || typeTestFor(word) !== undefined
  return [...firstWords].filter((word) => !/^to[A-Z]/.test(word) && !knownWords.includes(word) && !mayEndChain(word))
}

/** Each word is an index signature that matches that word alone. Editors do not list those, and a plugin's word outranks them. */
export function otherLibrariesWords(): string {
  const signatures = foreignWords().flatMap((word) => {
    const match = lookUp(word)
    const advice = match && sayAnswer(match)?.split('\n')[0]
    return advice
      ? `readonly [word: \`${word}\${string}\` & \`\${string}${word}\`]: NotOurWord<${JSON.stringify(advice)}>`
      : []
  })
  return `interface NotOurWord<Advice> { readonly advice: Advice }\n${block('interface OtherLibrariesWords', signatures)}`
}
