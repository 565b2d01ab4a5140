// Long values with one planted fault, among differences that the matcher ignores. Each title ends in the fault's path.
import fc from 'fast-check'
import { fn } from 'runner'

class Entity {}
const leaf = fc.oneof(fc.integer(), fc.stringMatching(/^[a-z]{1,5}$/), fc.boolean())
const key = fc.constantFrom('id', 'owner', 'total', 'children', 'label')
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    leaf,
    fc.array(tie('tree'), { minLength: 1, maxLength: 3 }),
    fc.dictionary(key, tie('tree'), { minKeys: 1, maxKeys: 3, noNullPrototype: true }),
  ),
}))

const isLeaf = (value) => typeof value !== 'object'
const pathsIn = (value, path) =>
  isLeaf(value)
    ? [path]
    : Object.keys(value).flatMap((key) =>
        pathsIn(value[key], Array.isArray(value) ? `${path}[${key}]` : `${path}.${key}`),
      )

/** A copy with the fault at `target`, in which `disguise` has changed each record. */
function planted(value, path, target, fault, disguise = (record) => record) {
  if (isLeaf(value)) return path === target ? fault : value
  if (Array.isArray(value)) return value.map((item, at) => planted(item, `${path}[${at}]`, target, fault, disguise))
  const fields = Object.entries(value).map(([key, part]) => [
    key,
    planted(part, `${path}.${key}`, target, fault, disguise),
  ])
  return disguise(Object.fromEntries(fields))
}

const asEntity = (record) => Object.assign(new Entity(), record, { unset: undefined })
const called = (value) => {
  const mock = fn((given) => given)
  mock(value)
  return mock
}

const MATCHERS = {
  toEqual: ['', asEntity, (actual, expected) => expect(actual).toEqual(expected)],
  toStrictEqual: ['', undefined, (actual, expected) => expect(actual).toStrictEqual(expected)],
  toMatchObject: [
    '',
    (record) => ({ ...record, more: 1 }),
    (actual, expected) => expect(actual).toMatchObject(expected),
  ],
  toHaveProperty: ['rows', asEntity, (actual, expected) => expect({ rows: actual }).toHaveProperty('rows', expected)],
  toHaveBeenCalledWith: [
    'arguments[0]',
    asEntity,
    (actual, expected) => expect(called(actual)).toHaveBeenCalledWith(expected),
  ],
  toHaveReturnedWith: ['result', asEntity, (actual, expected) => expect(called(actual)).toHaveReturnedWith(expected)],
}

const samples = fc.sample(fc.tuple(fc.array(tree, { minLength: 60, maxLength: 60 }), fc.nat()), {
  seed: 35,
  numRuns: 25,
})

for (const [matcher, [root, disguise, assertion]] of Object.entries(MATCHERS)) {
  for (const [at, [value, choice]] of samples.entries()) {
    const paths = pathsIn(value, root)
    const target = paths[choice % paths.length]
    const [actual, expected] = [planted(value, root, target, 'FAULT', disguise), planted(value, root, target, 'fault')]
    test(`${matcher} ${at} ${target}`, () => assertion(actual, expected))
  }
}
