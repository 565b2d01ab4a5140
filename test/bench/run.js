// Runs the built package beside its peers, and prints ratios. Arguments pick parts by name.
import { readFileSync, rmSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { JEST, run, succeed, TSC, VITEST } from '../support/processes.js'
import { createProject } from './project.js'
import data from './work/data.cjs'
import timing from './work/timing.cjs'

const cwd = createProject()
const RUNNERS = {
  Vitest: { command: (path) => [VITEST, 'run', '--maxWorkers=1', `vitest/${path}`], extended: './extended.mjs' },
  Jest: { command: (path) => [JEST, '--runInBand', `jest/${path}`], extended: 'jest-extended/all' },
}
const node = (args, env) => succeed(process.execPath, args, { cwd, env })
const digits = (number) => Number(number.toPrecision(3))
const time = (ms) =>
  Math.abs(ms) < 1 ? `${digits(ms * 1000)} µs` : ms < 1000 ? `${digits(ms)} ms` : `${digits(ms / 1000)} s`

function row(work, figures, isMet) {
  console.log(`${isMet === undefined ? '      ' : isMet ? 'met   ' : 'MISSED'} ${work}: ${figures}`)
}

function fasterRow(work, ours, rival, theirs, target) {
  row(
    work,
    `${time(ours)}, ${rival} ${time(theirs)}: ${digits(theirs / ours)}× as fast (target ${target}×)`,
    theirs / ours >= target,
  )
}

function speed() {
  for (const [name, { command }] of Object.entries(RUNNERS)) {
    node(command('speed'))
    const {
      bare,
      chain,
      firstChains,
      modes,
      forwarded,
      watching,
      flat,
      equal,
      scaling,
      absent,
      nativeKeys,
      peers,
      tester,
    } = JSON.parse(readFileSync(join(cwd, 'results.json')))
    console.log(`\nIn ${name}`)
    fasterRow('a passing chain', chain.ours, 'toHaveLength', bare.toHaveLength, { Vitest: 20, Jest: 15 }[name])
    row(
      'one of the first 100 chains of a test',
      `${time(firstChains)}: ${digits(bare.toHaveLength / firstChains)}× as fast as toHaveLength`,
    )
    const strictCost = modes.strict / modes.lenient - 1
    row('a passing chain in strict mode', `${digits(strictCost * 100)}% more (target 10%)`, strictCost <= 0.1)
    fasterRow('a passing chain', chain.ours, 'chai', chain.chai, 8)
    fasterRow('a passing chain', chain.ours, 'earl', chain.earl, 2)
    const [fastest, fastestTime] = Object.entries(peers).sort(([, a], [, b]) => a - b)[0]
    for (const word of ['only', 'members'])
      fasterRow(`${word}, 3,000 objects`, scaling[word].small, fastest, fastestTime, 25)
    row(
      'the peers on the same',
      Object.entries(peers)
        .map(([peer, ms]) => `${peer} ${time(ms)}`)
        .join(', '),
    )
    for (const [work, { small, large }] of Object.entries(scaling)) {
      row(
        `${work} at ten times the size`,
        `${time(small)} to ${time(large)}: ${digits(large / small)}× (target 15×)`,
        large / small <= 15,
      )
    }
    for (const [word, byItems] of Object.entries(absent)) {
      const growths = Object.values(byItems).map(({ small, large }) => large / small)
      const each = Object.entries(byItems).map(
        ([items, { small }], i) => `${items} ${digits(growths[i])}× from ${time(small)}`,
      )
      row(`${word} at ten times the size`, `${each.join(', ')} (target 15×)`, Math.max(...growths) <= 15)
    }
    row('Object.keys alone at ten times the size', `${digits(nativeKeys.large / nativeKeys.small)}×`)
    fasterRow('equal, 5,000 objects', equal.ours, 'toStrictEqual', equal.runnersExpect, 1)
    fasterRow('equal, 5,000 objects', equal.ours, 'util.isDeepStrictEqual', equal.node, 2)
    for (const [work, { ours, theirs }] of Object.entries(flat))
      fasterRow(`a flat matcher, ${work}`, ours, 'jest-extended', theirs, 1)
    const overhead = forwarded.ours / forwarded.runnersExpect - 1
    row(
      'toBe through our expect',
      `${time(forwarded.ours)} against ${time(forwarded.runnersExpect)}: ${digits(overhead * 100)}% more (target 10%)`,
      overhead <= 0.1,
    )
    const watchCost = watching.watched / watching.unwatched - 1
    row('toBe, watched for a failure to explain', `${digits(watchCost * 100)}% more (target 5%)`, watchCost <= 0.05)
    row('toBe before and after the flat names are registered', `${time(bare.toBe)}, ${time(forwarded.runnersExpect)}`)
    row('with a custom tester, 3,000 objects', `members ${time(tester.members)}, unique ${time(tester.unique)}`)
  }
}

function memory() {
  const flags = ['--expose-gc', '--min-semi-space-size=1024', '--max-semi-space-size=1024']
  console.log('\nMemory allocated at ten times the size')
  for (const [work, growth] of Object.entries(
    JSON.parse(node([...flags, 'node_modules/bench-work/alone.cjs']).stdout),
  )) {
    row(work, `${digits(growth)}× (target 15×)`, growth <= 15)
  }
}

function large() {
  console.log('\nLarge failures, each in a cold process with 512 MB of heap')
  for (const name of Object.keys(data.LARGE)) {
    const { ms, lines, characters } = JSON.parse(
      node(['--max-old-space-size=512', 'node_modules/bench-work/alone.cjs', name]).stdout,
    )
    row(name, `${time(ms)}, ${lines} lines, ${characters} characters (target 1 s)`, ms < 1000)
  }
  for (const [name, { command }] of Object.entries(RUNNERS)) {
    const { output } = run(process.execPath, command('large'), { cwd })
    row(`all of them, as ${name} prints them`, `${output.split('\n').length} lines, ${output.length} characters`)
  }
}

/** Whole processes, taking turns. The quickest run of each is the one that the machine disturbed least. */
function quickest(rivals, rounds) {
  const samples = Array.from({ length: rounds }, () => rivals.map((work) => timing.timeOf(work, 1)))
  return rivals.map((_, i) => Math.min(...samples.map((round) => round[i])))
}

/** Whole processes, taking turns. A difference of a few percent needs more than one run, so the quicker half is averaged. */
function usualTimes(rivals, rounds) {
  const samples = Array.from({ length: rounds }, () => rivals.map((work) => timing.timeOf(work, 1)))
  return rivals.map((_, i) => {
    const half = samples
      .map((round) => round[i])
      .sort((a, b) => a - b)
      .slice(0, Math.ceil(rounds / 2))
    return half.reduce((sum, ms) => sum + ms) / half.length
  })
}

function setUp() {
  console.log('\nThe set-up file, on 20 files of five assertions')
  for (const [name, { command, extended }] of Object.entries(RUNNERS)) {
    const runner = name.toLowerCase()
    const runs = [
      ['own', ''],
      ['own', `expect-grappa/${runner}`],
      ['own', extended],
      [`chains-${runner}`, `expect-grappa/${runner}`],
      ['extended', extended],
    ].map(
      ([folder, SET_UP]) =>
        () =>
          node(command('').with(-1, `${folder}/`), { SET_UP }),
    )
    const [none, ours, theirs, oursUsed, theirsUsed] = usualTimes(runs, Number(process.env.RUNS ?? 21))
    const added = (ms) => `${time(ms - none)} (${digits((ms / none - 1) * 100)}%)`
    for (const [work, we, they, target] of [
      [`${time(none)} bare, and no file uses the plugin`, ours, theirs, 0.5],
      ['every file uses the plugin', oursUsed, theirsUsed, 0.6],
    ]) {
      const share = (we - none) / (they - none)
      const figures = `we add ${added(we)}, jest-extended ${added(they)}: ${digits(share)} of that (target ${target})`
      row(`${name}, ${work}`, figures, share <= target)
    }
  }
}

function explaining() {
  console.log('\nReasons for a failure of the runner’s own matcher')
  for (const [name, { command }] of Object.entries(RUNNERS)) {
    const suite = (folder, EXPLAIN) => () => {
      const env = { SET_UP: `./explain-${name.toLowerCase()}.${name === 'Jest' ? 'cjs' : 'mjs'}`, EXPLAIN }
      const { output } = run(process.execPath, command('').with(-1, folder), { cwd, env })
      if (output.includes('Reasons') !== (EXPLAIN === 'yes')) throw new Error(`An unexpected report:\n${output}`)
    }
    for (const [work, folder, failures] of [
      ['the first failure in a file', 'first-failures/', 20],
      ['each of 300 failures in a file', 'many-failures/', 300],
    ]) {
      const [without, explained] = usualTimes(
        [suite(folder, 'no'), suite(folder, 'yes')],
        Number(process.env.RUNS ?? 7),
      )
      row(`${name}, ${work}`, `${time((explained - without) / failures)} more`)
    }
  }
}

function audit() {
  console.log('\nThe audit')
  const suites = {
    '20 files of one assertion': 'small/',
    '20 files of 300 assertions': 'dense/',
    'one test of 20,000 assertions': 'looped/',
  }
  for (const [name, { command }] of Object.entries(RUNNERS)) {
    for (const [suite, folder] of Object.entries(suites)) {
      const [args, env] = [command('').with(-1, folder), { SET_UP: `expect-grappa/${name.toLowerCase()}` }]
      const audited = ['node_modules/expect-grappa/dist/cli.js', 'audit', '--', process.execPath, ...args]
      const [plain, ours] = quickest([() => node(args, env), () => node(audited, env)], Number(process.env.RUNS ?? 7))
      const cost = ours / plain - 1
      row(`${name}, ${suite}`, `${time(plain)}, and ${digits(cost * 100)}% more (target 15%)`, cost <= 0.15)
    }
  }
}

function types() {
  const compile = (file) => () =>
    node([TSC, '--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', '--types', 'node', file])
  const [chained, strict, theirs] = quickest(['chained.mts', 'strict.mts', 'own.mts'].map(compile), 3)
  console.log('\ntsc on 2,000 assertions')
  for (const [work, ours, target] of [
    ['chained', chained, 3],
    ['with strict types', strict, 4],
  ]) {
    row(
      work,
      `${time(ours)}, Vitest's own ${time(theirs)}: ${digits(ours / theirs)}× (target ${target}×)`,
      ours / theirs <= target,
    )
  }
}

const PARTS = { speed, memory, large, 'set-up': setUp, explaining, audit, types }
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`)
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) {
  if (!Object.hasOwn(PARTS, name))
    throw new Error(`There is no part "${name}". There are: ${Object.keys(PARTS).join(', ')}.`)
  PARTS[name]()
}
if (process.env.KEEP === 'yes') console.log(`\nThe project is in ${cwd}`)
else rmSync(cwd, { recursive: true })
