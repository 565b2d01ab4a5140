// Compiled, never run: generic helpers, and expected values of a wider type than the subject.
import { expect as rootExpect, should } from 'expect-grappa'
import { expectTypeOf } from 'expect-type'
import { expect } from './runner.js'

declare function compiles(...helpers: unknown[]): void

compiles(
  <T>(a: T, b: T) => expect(a).to.equal(b).and.be(b),
  <T>(a: T, b: T) => should(a).equal(b),
  <T>(a: T) => expect(a).to.exist.and.equal(should.be.ok),
  <T>(a: T, list: T[]) => expect(a).to.be.oneOf(list),
  <T>(list: T[], item: T) => expect(list).to.contain(item).and.startWith(item).and.contain.only(item, item),
  <T>(list: readonly T[], others: T[]) => expect(list).to.have.members(others).and.equal(others),
  <T>(set: Set<T>, item: T) => expect(set).to.contain(item),
  <T>(list: T[], test: (item: T) => boolean) => expect(list).to.have.each(test),
  <T>(promise: Promise<T>, value: T) => expect(promise).resolves.to.equal(value),
  <T>(make: () => T, value: T) => expect(make).to.have.result(value),
  <T>(box: { value: T }, value: T) => expect(box).to.have.property('value', value).and.equal({ value }),
  <T extends unknown[]>(list: T) => expect(list).to.have.length(1).and.contain(1),
  <T extends string>(text: T) => expect(text).to.startWith('a').and.match(/a/),
  <T extends number>(n: T) => expect(n).to.be.above(0).and.be.even,
  <T extends number>(n: T) => should(n).be.within(0, 9),
  <T extends { id: number }>(row: T) => expect(row).to.have.property('id', 1).and.have.subset({ id: 1 }),
  <T extends object>(whole: T, part: Partial<T>) => expect(whole).to.have.subset(part),
  <T>(a: T, b: T) => expect(a).to.excluding('id').equal(b),
  <T extends { id: number }>(rows: T[]) => expect(rows).to.be.sortedBy('id').and.be.uniqueBy('id'),
  <T extends { id: number }>(rows: T[]) => expect(rows).when.extracting('id').to.have.length(1),
  <T>(a: T, b: T) => expect(a).not.to.be.null.and.equal(b).and.not.be.undefined.and.equal(b),
  <T>(a: T | undefined): T => expect(a).not.to.be.undefined.subject,
  <T>(a: T, b: T, test: (value: T) => boolean): T => expect(a).to.satisfy(test).and.equal(b).subject,
  <T extends { id: number }>(a: T, b: T) => expect(a).to.have.subset({ id: 1 }).and.equal(b),
  <T extends { id: number }>(a: T) => expect(a).to.satisfy((row) => row.id > 0),
  <T extends () => void>(run: T) => expect(run).to.throw(),
  // @ts-expect-error -- a number has no length
  <T extends number>(n: T) => expect(n).to.have.length(1),
)

interface Animal {
  name: string
}
interface Dog extends Animal {
  tricks: string[]
  home?: { city: string }
}
declare const dog: Dog
declare const animal: Animal
declare const dogs: Map<string, Dog>
declare const names: (string | undefined)[]
declare const mystery: unknown
declare const record: Record<string, unknown>

expect(dog).to.equal(dogs.get('a')).and.equal(mystery).and.equal(record).and.equal(animal).and.be(animal)
expect(dog).to.equal({ name: names[0], tricks: names }).and.have.subset({ name: names[0] }).and.have.subset(record)
expect(dog).to.have.property('name', names[0]).and.have.path('home.city', mystery)
expect([dog])
  .to.contain(dogs.get('a'))
  .and.contain(animal)
  .and.have.members([animal])
  .and.equal([dogs.get('a')])
expect(dog.name).to.equal(names[0]).and.contain(names[0]).and.be.oneOf(names)
expect(new Error()).to.have.subset({ code: 'E1', message: 'full' })

expectTypeOf(expect(dog).to.excluding('tricks').equal(dog).subject).toEqualTypeOf<Dog>()
expect(dog).to.excluding('tricks', 'home.city').equal({ name: 'a', home: {} })
expect(dog).to.excluding('tricks').ignoringCase.equal({ name: should.be.ok })
expect([dog])
  .to.excluding('tricks')
  .have.members([{ name: 'a' }])
expect([dog]).to.excluding('tricks').contain({ name: 'a' })
expect([dog])
  .to.excluding('tricks')
  .equal([{ name: 'a' }])
expect({ dog }).to.excluding('tricks').have.property('dog', { name: 'a' })
const withoutTricks = expect(dog).to.excluding('tricks')
// @ts-expect-error -- the other fields keep their types
withoutTricks.equal({ name: 1 })

let late: Dog | null = null
setTimeout(() => (late = dog))
expect(late).to.equal(dog).and.have.subset({ name: 'a' }).and.have.property('name', 'a').and.contain('a')
expect(late).to.have.members([1]).and.have.path('home.city', 'a').and.be.above(1)
expect(late).to.exist.and.have.key('name').that.startsWith('a')

// @ts-expect-error -- a field is missing. Not in 5.0.
expect(dog).to.equal({ name: 'a' })
// @ts-expect-error -- one too many
expect(dog).to.equal({ name: 'a', tricks: [], age: 1 })
// @ts-expect-error -- no member of the union fits
expect(1).to.equal(names[0])
// @ts-expect-error -- nor further in
expect([1]).to.equal(names)
// @ts-expect-error -- a list is no record
expect([dog]).to.equal(dog)
// @ts-expect-error -- a field that an error does have
expect(new Error()).to.have.subset({ message: 1 })
// @ts-expect-error -- at the end of the path
expect(dog).to.have.path('home.city', 1)

expectTypeOf(expect(dog).to.have.path('tricks[0]', 'sit').subject).toEqualTypeOf<string>()
expect([dog]).to.excluding('home.city', '**.id').contain(dog).and.be.uniqueBy('name').and.contain.inOrder(dog, dog)
expect(new Date()).to.be.closeTo(new Date(), 5)
expect(() => {})
  .to.throw({ code: 'E1' })
  .and.throw(new RangeError('far'))
expect(JSON.parse('1')).to.be.closeTo(new Date(), 5000).and.be.closeTo(1, 1)
expectTypeOf(expect('1').to.be.json.subject).toBeUnknown()
expect('[]')
  .to.be.json.that.has.each((row) => row.id)
  .and.be.sortedBy((row) => row.id)
  .and.satisfy((rows) => rows[0])
expect([dog]).to.have.each((one) => {
  expect(one.name).to.be.present
})

type Pet = { kind: 'cat'; lives: number } | { kind: 'dog'; tricks: string[] }
declare const cat: Extract<Pet, { kind: 'cat' }>
declare const hound: Extract<Pet, { kind: 'dog' }>
declare const pet: Pet
declare const pets: Pet[]

expect(cat).to.equal(pet).and.be(pet).and.be.oneOf(pets)
expect([cat]).to.contain(pet, cat).and.have.members(pets).and.include.members([pet]).and.startWith(pet)
expect({ cat }).to.have.property('cat', pet)
// @ts-expect-error -- a sibling is no supertype
expect(cat).to.equal(hound)
// @ts-expect-error -- nor among items
expect([cat]).to.contain(hound)

expectTypeOf(expect(pet).to.have.subset({ kind: 'cat' }).subject).toEqualTypeOf(cat) // Not in 5.0.

export async function waiting() {
  expectTypeOf(await expect(Promise.resolve(cat)).to.be.fulfilled).toEqualTypeOf(cat)
  expectTypeOf(await expect(async () => 'a').to.be.fulfilled.that.startsWith('a').subject).toBeString()
  expectTypeOf(await expect.poll(async () => pets, { timeout: 5 }).to.have.first.subject).toEqualTypeOf<Pet>()
  await expect.poll(() => 1).not.to.be.even
  await rootExpect.poll(() => 1, { interval: 5 }).to.be.odd
  // @ts-expect-error -- a number is no promise
  await expect(1).to.be.fulfilled
}

export const waitingHelpers = [
  <T>(read: () => T, value: T) => rootExpect.poll(read).to.equal(value),
  <T>(read: () => Promise<T>, value: T) => rootExpect.poll(read).to.equal(value),
  <T>(promise: Promise<T>, value: T) => expect(promise).to.be.fulfilled.that.equals(value),
  async <T>(promise: Promise<T>): Promise<T> => await expect(promise).to.be.fulfilled.subject,
]

declare class Account {
  private hash: string
  id: number
  note?: string
  rename(name: string): void
}
declare const account: Account
declare const loadAccount: () => Promise<Account>
declare const countRows: () => Promise<number>

expect(account).to.ignoringClasses.equal({ id: 1 })
expect([account]).to.ignoringUndefined.ignoringClasses.contain({ id: 1 })
expect({ account }).to.ignoringClasses.ignoringUndefined.equal({ account: { id: 1, note: undefined } })
// @ts-expect-error -- an id is a number
expect(account).to.ignoringClasses.equal({ id: '1' })
expect(account).not.to.have.path('**.hash')
expect(() => account)
  .to.ignoringClasses.have.result({ id: 1 })
  .and.ignoringClasses.have.returned({ id: 1 })
void expect(loadAccount).to.ignoringClasses.have.resolvedWith({ id: 1 })
// @ts-expect-error -- an id is a number
void expect(loadAccount).to.ignoringClasses.have.resolvedWith({ id: '1' })
expect(() => {})
  .to.change(() => account)
  .ignoringClasses.from({ id: 1 })
  .ignoringUndefined.ignoringClasses.into({ id: 2 })

expectTypeOf(expect(loadAccount).to.increase(countRows).by(1).into(2)).toHaveProperty('then')
expectTypeOf(
  expect(loadAccount)
    .to.change(() => account.id)
    .by(1),
).toHaveProperty('then')
expectTypeOf(expect(() => {}).not.to.change(countRows)).toHaveProperty('then')
expectTypeOf(expect(() => {}).to.change(() => JSON.parse('1'))).not.toHaveProperty('then')
expectTypeOf(expect(loadAccount).to.have.resolvedWith(account)).toHaveProperty('then')
// @ts-expect-error -- the getter gives a number
void expect(loadAccount).to.change(countRows).into('two')
compiles(
  <T>(read: () => T, value: T) =>
    expect(() => {})
      .to.change(read)
      .into(value),
  <R>(act: () => R) =>
    expect(act)
      .to.change(() => 1)
      .by(1).and.be.callable,
)
