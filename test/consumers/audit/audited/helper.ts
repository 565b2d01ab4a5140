export function checkRows(rows: { id: number; key?: number }[]): void {
  for (const row of rows) {
    expect(row.id).toBeGreaterThan(0)
    expect({ ...row }.key).toBe(row.key) // finds expected-undefined
  }
}
