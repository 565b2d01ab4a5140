import type { Doubt } from '../../values/doubt.js'
import type { DoubtFinder } from '../check.js'

/** Joins the doubt finders of one operator. The first doubt that is found counts. */
export const firstOf =
  (...finders: DoubtFinder[]): DoubtFinder =>
  (step) =>
    finders.reduce<Doubt | undefined>((found, find) => found ?? find(step), undefined)
