// Picks the item that comes nearest to meeting a requirement, from the reasons why each item fails it.

/** The path that a reason begins with: `id` in "id is 3, not 170", and `.id` in "at .id, it is 3". */
const placeIn = (reason: string): string => /^(?:at )?([^\s,]*)/.exec(reason)![1]!

/**
 * The positions of the items that are nearest; there are several if they tie. A fault counts for as much as there are items that
 * have it. So among rows that all have the wrong id but one, that one is nearest, whatever rarer faults it has.
 */
export function nearestFailures(reasonsOfItems: readonly (readonly string[])[]): number[] {
  const faultsOfItems = reasonsOfItems.map((reasons) => new Set(reasons.map(placeIn)))
  const counts = new Map<string, number>()
  for (const faults of faultsOfItems) for (const fault of faults) counts.set(fault, (counts.get(fault) ?? 0) + 1)
  const distances = faultsOfItems.map((faults) => [...faults].reduce((sum, fault) => sum + counts.get(fault)!, 0))
  const least = Math.min(...distances)
  return [...distances.keys()].filter((position) => distances[position] === least)
}
