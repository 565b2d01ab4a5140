// Doubts about a search with `**`. Negated, such a search is how a test says that a secret is nowhere in a value.
import { showPath } from '../../report/leaves.js'
import { show } from '../../report/show.js'
import { isObject } from '../../values/basics.js'
import { doubtBetween, type Readings } from '../../values/doubt.js'
import { surveyOf } from '../../values/hidden/class-survey.js'
import type { DoubtFinder, PassedStep } from '../check.js'
import { findPlaces, type Place, wayTo } from '../find-places.js'
import { ANY_DEPTH } from '../parse-path.js'
import { namesIn, parsedJson } from './nested-paths.js'

const hasAnyDepth = (text: unknown): text is string => typeof text === 'string' && text.includes('**')

/** The texts with `**` among a step's arguments that the step does not read as patterns. */
function unreadPatterns(step: PassedStep): string[] {
  const [path, value] = step.args
  if (step.name !== 'path')
    return namesIn(step)
      .map(([name]) => name)
      .filter(hasAnyDepth)
  const isWellFormed = typeof path === 'string' && path.split(/[.[\]]/).every((key) => /^(\*\*?|[^*{/]*)$/.test(key))
  // In `path('**.hash', '**.salt')`, the second text is taken for a value, so neither is searched for by itself.
  const isRead = isWellFormed && !(typeof value === 'string' && value.startsWith('**.'))
  return [Array.isArray(path) ? path.map(String).join('.') : isRead ? undefined : path, value].filter(hasAnyDepth)
}

/** The last key of a pattern, read as in a shell: `*Hash` or `{hash,salt}`. */
function lastKeyOf(pattern: string): RegExp | undefined {
  const glob = pattern.split(/[./]/).at(-1)!
  if (!/\w/.test(glob)) return undefined
  const source = glob
    .replace(/[^\w*{},]/g, '\\$&')
    .replace(/\*+/g, '.*')
    .replace(/\{([^{}]*)\}/g, (_, choices: string) => `(${choices.replaceAll(',', '|')})`)
  return new RegExp(`^${source}$`)
}

/** `not.have.property('**.hash')` or `not.have.path('**.*Hash')`: a key with that very name, or a pattern? */
export const nameAsPattern: DoubtFinder = (step) => {
  for (const pattern of step.negated ? unreadPatterns(step) : []) {
    const lastKey = lastKeyOf(pattern)
    const place =
      lastKey &&
      findPlaces(step.subject, [ANY_DEPTH], step.context.scope).matches.find(({ step }) =>
        lastKey.test(step.replace(/^(\.get\("|\["|\.)|"[\])]$/g, '')),
      )
    if (!place) continue
    const [path, value] = step.args
    const literally =
      step.name === 'path' && hasAnyDepth(value)
        ? `that no value at ${show(path)} is the text ${show(value)}`
        : `${show(pattern)} letter for letter`
    return doubtBetween(
      [literally, 'an assertion on that key or value itself'],
      [
        `a pattern, which ${showPath(wayTo(place))} matches`,
        "`not.have.path('**.name')` for each name: a `*` stands only for a whole key",
      ],
    )
  }
  return undefined
}

/** The value as a client would get it, with any JSON text inside it parsed. It is `undefined` if the value has no JSON. */
function asJson(value: unknown): unknown {
  let danger: string | undefined
  // `JSON.stringify` calls the `toJSON` of a part before it shows that part to a replacer, so the holder is looked at.
  const unlessDangerous = (_: string, holder: unknown): unknown => {
    for (const part of isObject(holder) ? Object.values(holder) : [])
      if (isObject(part)) danger ??= surveyOf(part).traceAt('toJSON')?.danger
    return danger ? undefined : holder
  }
  try {
    const [json] = JSON.parse(JSON.stringify([value], unlessDangerous), (_, part: unknown) =>
      parsedJson(part),
    ) as unknown[]
    if (!danger) return json
  } catch {
    // A cycle or a bigint cannot be sent as JSON, so nobody can have meant that.
  }
  if (danger) throw new Error(`a \`toJSON\` ${danger}, so it was not run`)
  return undefined
}

/** `not.have.path('**.hash')` where only `toJSON`, or JSON text, has the field. */
export const placeInJson: DoubtFinder = ({ subject, args, negated, holds }) => {
  const json = negated && typeof args[0] === 'string' && args[0].includes('*') ? asJson(subject) : undefined
  if (json === undefined || json === null || !holds(args, json)) return undefined
  return doubtBetween(
    ['the value’s own fields', 'the assertion on a part that has no `toJSON` and no JSON text'],
    [
      'its JSON, where the path matches',
      'the assertion on the parsed JSON: `JSON.parse(text)` for a string, or else `JSON.parse(JSON.stringify(value))`',
    ],
  )
}

/** `have.path('**.role', 'admin')` on an ORM's model that holds that value only as the field's previous one: any field, or its data? */
export const placeOutsideJson = (place: Place): Readings => ({
  passes: [`any field, such as ${showPath(wayTo(place))}`, 'the path to that field, with no `**`'],
  fails: ['only what `toJSON` gives', 'the assertion on `JSON.parse(JSON.stringify(value))`'],
})
