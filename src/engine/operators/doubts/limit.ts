/** The most pairs of an item and a sought thing that a doubt finder compares. More would make strict mode quadratic. */
export const MAX_PAIRS = 100_000
