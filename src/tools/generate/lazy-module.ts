// Turns one module of the engine into a function that takes `$load`, and returns the module's exports. An import is loaded
// where it is used, and not at the top: `show(x)` becomes `($7 ??= $load(7)).show(x)`.
import { readFileSync } from 'node:fs'
import { dirname, join, normalize, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type AnyNode, type Identifier, type Literal, parse } from 'acorn'
import { transformSync } from 'esbuild'
import MagicString from 'magic-string'
import * as globals from '../../base/globals.js'

const TSCONFIG = readFileSync('tsconfig.json', 'utf8')
const GLOBALS = normalize('src/base/globals.ts')
/** These files make the saved globals, and so cannot use them. */
const USE_REAL_GLOBALS = [GLOBALS, normalize('src/base/state-key.ts')]

const nameOf = (node: Identifier | Literal): string => (node as Identifier).name

function namesDeclaredBy(node: AnyNode | null): string[] {
  if (node?.type === 'Identifier') return [node.name]
  if (node?.type === 'FunctionDeclaration' || node?.type === 'ClassDeclaration') return namesDeclaredBy(node.id)
  if (node?.type === 'VariableDeclaration' && node.kind === 'const')
    return node.declarations.flatMap(({ id }) => namesDeclaredBy(id))
  throw new Error('an export must be a function, a class or a plain `const`, as importers get a copy of its value')
}

function pathOf(specifier: string, importer: string): string {
  return specifier.startsWith('.')
    ? join(dirname(importer), specifier).replace(/js$/, 'ts')
    : relative('.', fileURLToPath(import.meta.resolve(specifier)))
}

interface Parts {
  /** The code without its imports and the word `export`. */
  readonly body: string
  /** For each imported name, the expression that stands for it. */
  readonly imports: Record<string, string>
  /** The members of the object that has the exports. */
  readonly exports: string[]
}

function takeApart(code: string, moduleFor: (specifier: string) => string): Parts {
  const body = new MagicString(code)
  const imports: Record<string, string> = {}
  const exports: string[] = []
  for (const node of parse(code, { ecmaVersion: 'latest', sourceType: 'module' }).body) {
    if (!/^(Import|Export)/.test(node.type)) continue
    let end = node.end
    if (node.type === 'ImportDeclaration' && node.specifiers.length > 0) {
      const module = moduleFor(node.source.value as string)
      for (const one of node.specifiers)
        imports[one.local.name] = one.type === 'ImportSpecifier' ? `${module}.${nameOf(one.imported)}` : module
    } else if (node.type === 'ExportNamedDeclaration' && node.declaration) {
      exports.push(...namesDeclaredBy(node.declaration))
      end = node.declaration.start
    } else if (node.type === 'ExportNamedDeclaration') {
      const owner = node.source ? `${moduleFor(node.source.value as string)}.` : ''
      for (const { exported, local } of node.specifiers)
        exports.push(`get ${nameOf(exported)}() { return ${owner}${nameOf(local)} }`)
    } else if (node.type === 'ExportAllDeclaration' && node.exported) {
      exports.push(`get ${nameOf(node.exported)}() { return ${moduleFor(node.source.value as string)} }`)
    } else throw new Error(`\`${code.slice(node.start, node.end)}\` does not name what it imports or exports`)
    body.remove(node.start, end)
  }
  // A module's namespace lists its exports by name, and the order of the operators decides between suggestions.
  const keyOf = (member: string): string => member.replace(/^get |\(.*/g, '')
  return { body: body.toString(), imports, exports: exports.sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1)) }
}

/** `Object.keys` becomes `$Object.keys`, the method as it was at set-up. */
const SAVED_METHODS = Object.fromEntries(
  Object.entries(globals.STATIC_METHODS).flatMap(([owner, members]) =>
    Object.entries(members).flatMap(([name, member]) =>
      typeof member === 'function' ? [[`${owner}.${name}`, `$${owner}.${name}`] as const] : [],
    ),
  ),
)

/** Declares those of the saved globals that the code mentions. */
function savedGlobalsFor(code: string, idOf: (path: string) => number): string {
  const mentions = (name: string): boolean => new RegExp(`(?<![\\w$])${name}\\b`).test(code)
  const owners = Object.keys(globals.STATIC_METHODS).filter((name) => mentions(`\\$${name}`))
  const names = [
    ...Object.keys(globals).filter(mentions),
    ...(owners.length > 0 ? [`STATIC_METHODS:{${owners.map((name) => `${name}:$${name}`).join()}}`] : []),
  ]
  return names.length > 0 ? `const {${names.join()}}=$load(${idOf(GLOBALS)});` : ''
}

/** `idOf` gives the number by which `$load` knows the module at a path. */
export function lazyModule(path: string, idOf: (path: string) => number): string {
  const source = transformSync(readFileSync(path, 'utf8'), {
    loader: 'ts',
    target: 'es2022',
    tsconfigRaw: TSCONFIG,
  }).code
  const ids = new Set<number>()
  const { body, imports, exports } = takeApart(source, (specifier) => {
    const id = idOf(pathOf(specifier, path))
    ids.add(id)
    return `$module${id}`
  })
  const usesSaved = !USE_REAL_GLOBALS.includes(path)
  // esbuild's `define` replaces a name only where no local name hides it.
  const { code } = transformSync(`(function ($load) {\n${body}\nreturn { ${exports.join(', ')} } })`, {
    define: { ...imports, ...(usesSaved && SAVED_METHODS) },
    minifyWhitespace: true,
    legalComments: 'none',
  })
  const head = `"use strict";${[...ids].map((id) => `var $${id};`).join('')}${usesSaved ? savedGlobalsFor(code, idOf) : ''}`
  return code
    .replace(/\$module(\d+)/g, (_, id: string) => `($${id}??=$load(${id}))`)
    .replace('{', () => `{${head}`)
    .replace(/;\n$/, '')
}
