/**
 * Whether a file is a Cypress spec. Cypress has its own global `expect`, which is chai's, and this package is not set
 * up there, so the tools leave such files alone.
 */
export function isCypressSpec(path: string, text: string): boolean {
  return (
    /\.cy\.[cm]?[jt]sx?$|(^|[\\/])cypress[\\/](e2e|integration|component|support)[\\/]/.test(path) ||
    /<reference types=["']cypress["']/.test(text) ||
    // Cytoscape's users have a `cy` too, but they declare it.
    (/^\s*(cy\s*\.\s*(visit|get|contains|request|intercept|mount|wrap)|Cypress\.\w+)\b/m.test(text) &&
      !/\bcy\s*[=,:;)}]/.test(text))
  )
}
