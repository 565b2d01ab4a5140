// What may still go wrong after a migration, though the source did not show it, and the cure for each.
import { isTypeScript } from '../../common/syntax.js'
import type { Project } from '../source/project.js'
import type { Migration } from './run.js'

const OLDEST_TYPESCRIPT = 5

/** Each cure is printed only if a changed file has something that it applies to. */
const CURES: { appliesTo: RegExp; onlyInTypeScript?: true; advice: string }[] = [
  {
    appliesTo: /\.(deep|eqls?|calledWith|calledOnceWith|returned)\b/,
    advice:
      'An instance is not equal to a plain object here. Put `ignoringClasses` before the word that compares, in the place of any `strictly`, or compare `{ ...instance }` if it has private state.',
  },
  {
    appliesTo: /\.(deep|eqls?)\b/,
    advice:
      'A hole in an array is not equal to `undefined` here. Put `ignoringUndefined` before the word that compares, in the place of any `strictly`.',
  },
  {
    appliesTo: /\.match(es)?\(/,
    advice: '`match` takes only a string. For an error or a number, write `expect(String(value))`.',
  },
  { appliesTo: /\.equals?\(0[,)]/, advice: '`equal(0)` does not take -0. Write `strictly.equal(0)`.' },
  {
    appliesTo:
      /\.(above|below|least|most|within|gte?|lte?|closeTo|members|subset|contains?|includes?|length(Of)?|throws?|been)[(.]/,
    advice:
      'A subject or an argument of a kind that the word is not for fails, even under `not`. The report says what the word takes.',
  },
  {
    appliesTo: /\bexpect\(/i,
    onlyInTypeScript: true,
    advice:
      'Our chains are typed, where chai’s took `any`. If a subject is of another type on purpose, write `expect(value as unknown)`. An argument may need a cast too.',
  },
  {
    appliesTo: /\.(subject|fulfilled)\b/,
    onlyInTypeScript: true,
    advice:
      'An awaited chain gives a typed value, where chai’s gave `any`. Cast it, or take out a `.subject` that nothing reads.',
  },
]

/** A project that has TypeScript may check its JavaScript files too. */
const isChecked = (path: string, { typeScript }: Project): boolean => isTypeScript(path) || typeScript !== undefined

export function curesFor({ changes }: Migration, project: Project): string[] {
  const isUsed = ({ appliesTo, onlyInTypeScript }: (typeof CURES)[number]): boolean =>
    changes.some(({ path, text }) => (!onlyInTypeScript || isChecked(path, project)) && appliesTo.test(text))
  return CURES.filter(isUsed).map(({ advice }) => advice)
}

export function compilerWarning({ changes }: Migration, { typeScript = '' }: Project): string[] {
  // A range such as `>=4` or `4 || 5` allows a later version too.
  const [, major] = /^[\^~=v]?(\d+)[^|]*$/.exec(typeScript) ?? []
  if (!(Number(major) < OLDEST_TYPESCRIPT) || changes.length === 0) return []
  return [
    `If TypeScript checks your tests, upgrade it first: this project has ${typeScript}, and our types need ${OLDEST_TYPESCRIPT}.0 or later.`,
  ]
}
