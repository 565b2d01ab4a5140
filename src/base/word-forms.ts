// Conversions between the spellings of chain words, plain English, and the names of matchers.
const HUMP = /(?<=[a-z\d])(?=[A-Z])/g
/** The place before `Element` in `DOMElement`. */
const AFTER_INITIALS = /(?<=[A-Z]{2})(?=[A-Z][a-z]{2})/g

/** A word in camelCase and in snake_case: `startWith` and `start_with`. `NaN` has only one spelling. */
export function spellings(word: string): string[] {
  const snake = /^[a-z]/.test(word) ? word.replace(HUMP, '_').toLowerCase() : word
  return snake === word ? [word] : [word, snake]
}

/** A word in either spelling as plain English: `start with`. */
export function spaced(word: string): string {
  if (word === 'NaN') return word
  return word.replace(HUMP, ' ').replace(AFTER_INITIALS, ' ').replaceAll('_', ' ').trim().toLowerCase()
}

/** A runner's matcher as a chain word: `textContent` for `toHaveTextContent`, and `url` for `toHaveURL`. */
export function wordOfMatcher(name: string): string {
  const rest = name.replace(/^to(HaveBeen|Have|Be)?(?=[A-Z])/, '')
  return rest === 'NaN' ? rest : rest.replace(/^[A-Z]([A-Z](?![a-z]))*/, (capitals) => capitals.toLowerCase())
}

/** The functions in an object of matchers, with their names. A module may have its matchers under `default`. */
export function matchersIn(set: object): [name: string, matcher: object][] {
  const { default: inner, ...named } = set as Record<string, unknown>
  const all = Object.entries({ ...(typeof inner === 'object' && inner), ...named })
  return all.filter((entry): entry is [string, object] => typeof entry[1] === 'function')
}
