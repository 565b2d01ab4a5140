import type { Doubt } from '../../values/doubt.js'
import type { DoubtFinder } from '../check.js'

/** Combines several doubt finders into one, which returns the first doubt that any of them finds. */
export const firstOf =
  (...finders: DoubtFinder[]): DoubtFinder =>
  (step) =>
    finders.reduce<Doubt | undefined>((found, find) => found ?? find(step), undefined)
