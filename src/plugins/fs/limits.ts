/** The most that one assertion reads: entries in a tree, and mebibytes of content. */
export const LIMITS = { entries: 10_000, mebibytes: 64 }
