const HUMP = /(?<=[a-z\d])(?=[A-Z])/g

/** `startWith` and `start_with`. `NaN` is one word. */
export function spellings(word: string): string[] {
  const snake = /^[a-z]/.test(word) ? word.replace(HUMP, '_').toLowerCase() : word
  return snake === word ? [word] : [word, snake]
}

/** Either spelling as plain words: `start with`. */
export function spaced(word: string): string {
  return word === 'NaN' ? word : word.replace(HUMP, ' ').replaceAll('_', ' ').trim().toLowerCase()
}
