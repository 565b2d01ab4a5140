/** Cypress brings a global `expect` of its own, which is chai's, and runs its specs where we are not set up. */
export function isCypressSpec(path: string, text: string): boolean {
  return (
    /\.cy\.[cm]?[jt]sx?$|(^|[\\/])cypress[\\/](e2e|integration|component|support)[\\/]/.test(path) ||
    /<reference types=["']cypress["']/.test(text) ||
    // Cytoscape's users have a `cy` too, but they declare it.
    (/^\s*(cy\s*\.\s*(visit|get|contains|request|intercept|mount|wrap)|Cypress\.\w+)\b/m.test(text) &&
      !/\bcy\s*[=,:;)}]/.test(text))
  )
}
