// Collects what happens at each assertion of one test file, and writes it down for the command.
import type { AuditHost, PassedCheck } from '../../../runner-api/audit.js'
import { type FileRecord, MAX_REPEATS, type Sighting, type TestRecord } from '../records.js'
import { RULES } from '../rules/index.js'
import type { ValueRule } from '../rules/rule.js'
import { recordWriter, textOf } from '../record-file.js'
import type { Site, Sites } from './sites.js'

const VALUE_RULES = RULES.filter((rule): rule is ValueRule => 'watch' in rule)
const rulesByCheck = new Map<string, ValueRule[]>()

/** The rules that are about a matcher or an operator. */
export function rulesFor(name: string): ValueRule[] {
  if (!rulesByCheck.has(name)) {
    const rules = VALUE_RULES.filter(({ checks }) => checks.test(name))
    rulesByCheck.set(name, rules)
  }
  return rulesByCheck.get(name)!
}

interface SiteLog {
  readonly site: Site
  runs: number
  failures: number
  readonly sightings: (Omit<Sighting, 'count'> & { readonly test: object | undefined })[]
}

/** A test as its runner records it, with what the command needs to know of it. */
export type EndedTest = Omit<TestRecord, 'wasCut'> & { readonly test: object; readonly isConcurrent: boolean }

export class FileLog {
  private readonly writeRecord: (record: FileRecord) => void
  private readonly text: string | undefined
  private readonly logs = new Map<string, SiteLog>()
  private readonly cut = new Set<object | undefined>()
  private test: object | undefined
  private repeats = 0
  private assertions = 0
  private hasSeenMatcher = false
  private fault: string | undefined
  private stage: FileRecord['stage'] = 'loaded'

  constructor(
    readonly file: string,
    private readonly host: AuditHost,
    private readonly sites: Sites,
    folder: string,
  ) {
    this.writeRecord = recordWriter(folder)
    this.text = textOf(file)
    this.write({})
  }

  get isCut(): boolean {
    return this.cut.has(this.test)
  }

  begin(): void {
    if (this.stage !== 'loaded') return
    this.stage = 'begun'
    this.write({})
  }

  noteFault(fault: string): void {
    this.fault ??= fault
    this.write({})
  }

  /** `find` gives the site of the assertion that begins. */
  noteRun(find: () => Site | undefined): void {
    this.assertions++
    const test = this.host.runningTest()
    if (test !== this.test) [this.test, this.repeats] = [test, 0]
    if (this.isCut) return
    const log = this.logAt(find())
    this.repeats = log?.runs === 0 ? 0 : this.repeats + 1
    if (log) log.runs++
    if (this.repeats > MAX_REPEATS) this.cut.add(test)
  }

  noteFailure(find: () => Site | undefined): void {
    const log = this.isCut ? undefined : this.logAt(find())
    if (log) log.failures++
  }

  /** Shows a check to the rules. Its site is looked for only if one of them sees something. */
  notePass(check: PassedCheck, find: () => Site | undefined): void {
    this.hasSeenMatcher ||= this.stage === 'begun'
    for (const rule of this.isCut ? [] : rulesFor(check.name)) {
      const seen = rule.watch(check, this.host)
      if (seen === undefined) continue
      this.logAt(find())?.sightings.push({
        rule: rule.name,
        word: check.word ?? check.name,
        seen,
        test: this.host.runningTest(),
      })
    }
  }

  end(ended: readonly EndedTest[]): void {
    if (this.stage === 'ended') return
    if (this.hasSeenMatcher && this.assertions === 0) throw new Error('matchers ran, but no call of `expect` was seen')
    // Among concurrent tests, the runner may not know which of them made an assertion.
    const isConcurrentCut =
      ended.some(({ test, isConcurrent }) => isConcurrent && this.cut.has(test)) || this.cut.has(undefined)
    const tests = ended.map(({ test, isConcurrent, ...record }) => ({
      ...record,
      wasCut: this.cut.has(test) || (isConcurrent && isConcurrentCut),
    }))
    const notPassed = new Set<unknown>(ended.filter(({ hasPassed }) => !hasPassed).map(({ test }) => test))
    const sites = Array.from(this.logs.values(), ({ site, runs, failures, sightings }) => {
      const counted = new Map<string, Sighting>()
      for (const { test, ...sighting } of sightings) {
        const key = `${sighting.rule} ${sighting.word} ${sighting.seen}`
        if (!notPassed.has(test)) counted.set(key, { ...sighting, count: (counted.get(key)?.count ?? 0) + 1 })
      }
      return { ...this.sites.inSource(site), runs, failures, sightings: [...counted.values()] }
    })
    const { expect } = this.host.globals as { expect?: object }
    this.stage = 'ended'
    this.write({
      text: this.text,
      tests,
      sites,
      assertions: this.assertions,
      watchesGlobal: !expect || 'getState' in expect,
    })
  }

  private logAt(site: Site | undefined): SiteLog | undefined {
    if (!site) return undefined
    const key = this.sites.keyOf(site)
    return this.logs.get(key) ?? this.logs.set(key, { site, runs: 0, failures: 0, sightings: [] }).get(key)
  }

  private write(results: Partial<FileRecord>): void {
    const { file, stage, fault } = this
    this.writeRecord({ file, stage, fault, ...results })
  }
}
