export const LIMITS = { entries: 10_000, mebibytes: 64 }
