// What searches and reports see of an object that hides state.
import { isPlain, ownKeys } from '../basics.js'
import { hasEnumerable } from '../reflection.js'
import { type Face, originalOf } from './state-reader.js'
import { facesOf, surveyOf } from './find-readers.js'
import { isData, readFace, twinOf } from './run-reader.js'

/** Whether it is what a getter gives when its state is missing. */
const lostTrack = (shown: unknown): boolean =>
  !isData(shown) ||
  shown === undefined ||
  Number.isNaN(shown) ||
  (typeof shown === 'string' && /undefined|NaN/.test(shown))

/** Whether its class keeps state out of sight. Where the source does not settle that, a twin with no such state does. */
export function hidesState(given: object): boolean {
  const value = originalOf(given)
  if (surveyOf(value).hasPrivateParts) return true
  const showsMore = (face: Face): boolean => {
    if (face.isOwn) return false
    if (face.role === 'equals') return ownKeys(value).length === 0
    return lostTrack(readFace(twinOf(value), face)) && !lostTrack(readFace(value, face))
  }
  return facesOf(value)?.all.some(showsMore) ?? false
}

/** Whether it hides state, and has a getter, a form or an `equals`. */
export const showsHiddenState = (value: object): boolean => surveyOf(value).publicFaces.length > 0 && hidesState(value)

function read(value: object, faces: readonly Face[]): [string, unknown][] {
  return faces
    .filter(({ role, key }) => role === 'getter' && !hasEnumerable(value, key))
    .map((face): [string, unknown] => [face.key as string, readFace(value, face)])
    .filter(([, shown]) => isData(shown) && shown !== value)
}

/** The public getters of an object that hides state, with what each gives. With a `key`, only that one is run. */
export function gettersToSearch(value: object, key?: unknown): [string, unknown][] {
  const faces = surveyOf(value).publicFaces.filter((face) => key === undefined || face.key === key)
  return faces.length > 0 && hidesState(value) ? read(value, faces) : []
}

/** The getters that show its hidden state, with what each gives. */
export function shownByGetters(value: object): [string, unknown][] {
  const faces = isPlain(value) ? undefined : facesOf(value)
  if (!faces) return []
  return read(value, hidesState(value) ? faces.all : faces.all.filter((face) => face.isOwn))
}

/** What its `toJSON` gives, if it hides state. */
export function jsonOfHiddenState(value: object): unknown {
  const face = facesOf(value)?.all.find(({ key }) => key === 'toJSON')
  const json = face && hidesState(value) ? readFace(value, face) : undefined
  return isData(json) && json !== value ? json : undefined
}
