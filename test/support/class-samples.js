// The source of small classes that hide state in many ways. Each is named `Sample`, and takes a number. Two instances are
// equal if they were given the same number. `state()` gives all that an instance holds, for the tests to see changes.

const sample = (members, before = '') => `${before}; class Sample { ${members} }`
const ONE = '#v; constructor(n) { this.#v = n } state() { return this.#v }'
const LIST = '#v; constructor(n) { this.#v = [n, 7] } state() { return this.#v }'
const TWO = '#id = 1; #v; constructor(n) { this.#v = n } state() { return [this.#id, this.#v] }'
const CACHE = '#v; #c; #known = false; constructor(n) { this.#v = n } state() { return this.#v }'
const QUEUE =
  'class Queue { #items; constructor(n) { this.#items = [n] } take() { return this.#items.shift() } all() { return this.#items } }'

/** An understood build must compare these: an equal pair passes strict mode, and an unequal pair fails by default. */
export const SHOWN = {
  'a getter': sample(`${ONE} get v() { return this.#v }`),
  'a getter for each field': sample(`${TWO} get id() { return this.#id } get v() { return this.#v }`),
  'a comment that looks like a write': sample(
    `${LIST} get first() { /* not this.#v.shift(): we only peek */ return this.#v[0] }`,
  ),
  'a text that looks like a write': sample(`${ONE} get v() { return 'this.#v++ ' + this.#v }`),
  'a name that is not ASCII': sample(
    '#größe; constructor(n) { this.#größe = n } state() { return this.#größe } get größe() { return this.#größe }',
  ),
  'an alias of this': sample(`${ONE} get v() { const self = this; return self.#v }`),
  'a private method': sample(`${ONE} #read() { return this.#v } get v() { return this.#read() }`),
  'a private getter': sample(`${ONE} get #own() { return this.#v } get v() { return this.#own }`),
  'a public method': sample(`${ONE} read() { return this.#v } get v() { return this.read() }`),
  'a static private field': sample(`${ONE} static #unit = 2; get v() { return this.#v * Sample.#unit }`),
  'optional chaining': sample(`${LIST} get first() { return this.#v?.[0] ?? 0 }`),
  'a sorted copy': sample(`${LIST} get v() { return [...this.#v].sort().reverse() }`),
  'a slice that is emptied': sample(
    `${LIST} get v() { const copy = this.#v.slice(); return [copy.shift(), copy.pop()] }`,
  ),
  'a sum': sample(`${LIST} get sum() { let sum = 0; for (const one of this.#v) sum += one; return sum }`),
  'a reduce into a new object': sample(
    `${LIST} toJSON() { return this.#v.reduce((all, one) => { all[one] = true; return all }, {}) }`,
  ),
  'a form that is filled in steps': sample(
    `${TWO} toJSON() { const form = { id: this.#id, more: [] }; form.more.push(this.#v); return form }`,
  ),
  'a spread and a rest': sample(
    '#v; constructor(n) { this.#v = { n, at: 0 } } state() { return this.#v } toJSON() { const { at, ...rest } = this.#v; return { ...rest } }',
  ),
  'a template': sample(`${TWO} toString() { return \`\${this.#id}: \${this.#v}\` }`),
  'an iterator': sample(`${LIST} *[Symbol.iterator]() { yield* this.#v }`),
  'an iterator and a getter over it': sample(
    `${LIST} [Symbol.iterator]() { return this.#v.values() } get all() { return [...this] }`,
  ),
  'an equals method': sample(`${ONE} equals(other) { return this.#v === other.#v }`),
  'a formatter': sample(`${ONE} toString() { return formatNumber(this.#v) }`, 'const formatNumber = (n) => `no. ${n}`'),
  'an unknown helper beside a getter': sample(
    `${ONE} get v() { return this.#v } toString() { return label(this) + label(this.#v) }`,
    'const label = (x) => typeof x',
  ),
  'a draining getter beside a copy': sample(
    `${LIST} get all() { return [...this.#v] } get next() { return this.#v.shift() }`,
  ),
  'a helper that is given a number': sample(
    `${ONE} get v() { check(this.#v); return round(this.#v) }`,
    'const round = (n) => n * 2, check = () => {}',
  ),
  'a method of an open class': sample(
    '#v; constructor(n) { this.#v = new Sum(n) } state() { return this.#v } get v() { return this.#v.plus(1) }',
    'class Sum { constructor(n) { this.n = n } plus(n) { return (this.n += n) } }',
  ),
  'a harmless method of a class that hides state': sample(
    '#v; constructor(n) { this.#v = [new Queue(n)] } state() { return this.#v[0].all() } get v() { return this.#v.map((one) => one.all()) }',
    QUEUE,
  ),
  'a global pattern': sample(
    '#v; constructor(n) { this.#v = new RegExp(n, "g") } state() { return this.#v.lastIndex } get v() { return this.#v.test("1") }',
  ),
  'a frozen list': sample(`${LIST} get v() { return Object.freeze(this.#v) }`),
  'a getter that makes its own class': sample(
    `${ONE} get negated() { return new Sample(-this.#v) } get v() { return this.#v }`,
  ),
  'a cache with ??=': sample(
    `${CACHE} get v() { return (this.#c ??= [this.#v]) } get known() { return typeof this.#known }`,
  ),
  'a cache with ||': sample(`${CACHE} get v() { return this.#c || (this.#c = [this.#v, typeof this.#known]) }`),
  'a cache with if': sample(
    `${CACHE} get v() { if (this.#c === undefined) { this.#c = []; this.#c.push(this.#v, this.#known) } return this.#c }`,
  ),
  'a cache with an early return': sample(
    `${CACHE} get v() { if (this.#c) return this.#c; this.#c = [this.#v, this.#known]; return this.#c }`,
  ),
  'a cache in a variable': sample(
    `${CACHE} get v() { let c = this.#c; if (c == null) c = this.#c = [this.#v, this.#known]; return c }`,
  ),
  'a cache with a flag': sample(
    `${CACHE} get v() { if (!this.#known) { this.#c = this.#v; this.#known = true } return this.#c }`,
  ),
  'a cache with a flag and an early return': sample(
    `${CACHE} get v() { if (this.#known) return this.#c; this.#c = this.#v; this.#known = true; return this.#c }`,
  ),
  'a cache that a private method fills': sample(
    `${CACHE} #fill() { if (this.#known) return; this.#c = this.#v; this.#known = true } get v() { this.#fill(); return this.#c }`,
  ),
  'a cache in a Map': sample(
    `${ONE} #c = new Map(); get v() { if (!this.#c.has('v')) this.#c.set('v', this.#v); return this.#c.get('v') }`,
  ),
  'a cache in a record': sample(
    `${ONE} #c = {}; get v() { if (!('v' in this.#c)) this.#c.v = this.#v; return this.#c.v }`,
  ),
  'a cache in a visible field': sample(`${ONE} get v() { return (this.cache ??= this.#v) }`),
  'a parent': `class Base { ${ONE} read() { return this.#v } } class Sample extends Base { read() { return super.read() } get v() { return this.read() } }`,
  'a parent and a subclass with one name':
    'class Base { #v = 0; get base() { return this.#v } } class Sample extends Base { #v; constructor(n) { super(); this.#v = n } state() { return this.#v } get v() { return this.#v } }',
  'a WeakMap': sample(
    'constructor(n) { all.set(this, { n }) } state() { return all.get(this) } get n() { return all.get(this).n }',
    'const all = new WeakMap()',
  ),
  'a WeakMap behind a helper': sample(
    'constructor(n) { all.set(this, { n }) } state() { return own(this) } get n() { return own(this).n }',
    'const all = new WeakMap(), own = (x) => all.get(x)',
  ),
}

/** These hide state that nothing shows, or that their getters change. An unequal pair must not pass strict mode. */
export const UNSHOWN = {
  'no reader': sample(ONE),
  'a comment on the field’s line': sample(
    `/** The body. */ #v; constructor(n) { this.#v = n } state() { return this.#v }`,
  ),
  'a name that is not ASCII': sample('#größe; constructor(n) { this.#größe = n } state() { return this.#größe }'),
  'a getter for another field': sample(`${TWO} get id() { return this.#id }`),
  'a comment that names the field': sample(`${TWO} get id() { /* not this.#v */ return this.#id }`),
  'a private method for another field': sample(
    `${TWO} #label() { return 'no. ' + this.#id } toString() { return this.#label() }`,
  ),
  'an iterator over another field': sample(`${TWO} *[Symbol.iterator]() { yield this.#id }`),
  'a helper that is given the object': sample(
    `${TWO} get id() { return this.#id } toString() { return formatAny(this) }`,
    'const formatAny = (x) => String(x.id)',
  ),
  'a getter for the field of another instance': sample(
    `${ONE} static zero = new Sample(0); get v() { return Sample.zero.#v }`,
  ),
  'a getter that only asks for the field': sample(`${ONE} get isReal() { return #v in this }`),
  'a parent’s getter for a field of the same name':
    'class Base { #v = 0; get v() { return this.#v } } class Sample extends Base { #v; constructor(n) { super(); this.#v = n } state() { return this.#v } }',
  'a counter with +=': sample(`${ONE} get v() { this.#v += 1; return 0 }`),
  'a counter with ++': sample(`${ONE} get v() { return this.#v++ }`),
  'a counter that begins empty': sample(`${TWO} get id() { if (!this.#v) this.#v++; this.#v--; return this.#id }`),
  'a list that is handed over': sample(`${LIST} get events() { const all = this.#v; this.#v = []; return all }`),
  'a list that is handed over if it is there': sample(
    `${LIST} get events() { const all = this.#v; if (all) this.#v = null; return all }`,
  ),
  'a list that is swapped': sample(`${LIST} get events() { let all; [all, this.#v] = [this.#v, []]; return all }`),
  'a list that is handed over behind a flag': sample(
    `${LIST} #has = true; get events() { let all = []; if (this.#has) { all = this.#v; this.#v = []; this.#has = false } return all }`,
  ),
  'a value that is read once': sample(
    '#v; #read = false; constructor(n) { this.#v = n } state() { return [this.#v, this.#read] } get v() { if (!this.#read) { this.#read = true; return this.#v } return 0 }',
  ),
  'a shift through a variable': sample(
    `${LIST} get first() { const { rows } = { rows: this.#v }; return rows.shift() }`,
  ),
  'a shift through a new object': sample(
    `${LIST} get first() { const box = {}; box.rows = this.#v; return box.rows.shift() }`,
  ),
  'a shift through call': sample(`${LIST} get first() { return Array.prototype.shift.call(this.#v) }`),
  'a shift in a private method': sample(
    `${LIST} #take() { return this.#v.shift() } get first() { return this.#take() }`,
  ),
  'a reset in a private method': sample(
    `${LIST} #take() { const all = this.#v; this.#v = []; return all } get all() { return this.#take() }`,
  ),
  'a shift in a public method': sample(
    `${LIST} take(rows) { return rows.shift() } get first() { return this.take(this.#v) }`,
  ),
  'a write through a setter': sample(
    `${ONE} set v(n) { this.#v = n } get v() { const old = this.#v; this.v = 0; return old }`,
  ),
  'a sort in place': sample(`${LIST} get v() { return this.#v.sort().reverse() }`),
  'a length of 0': sample(`${LIST} get v() { const all = [...this.#v]; this.#v.length = 0; return all }`),
  'a delete': sample(
    '#v; constructor(n) { this.#v = { n } } state() { return this.#v } get n() { const { n } = this.#v; delete this.#v.n; return n }',
  ),
  'an assign': sample(
    '#v; constructor(n) { this.#v = { n } } state() { return this.#v } get v() { return Object.assign(this.#v, { seen: true }) }',
  ),
  'a write in a callback': sample(
    '#v; constructor(n) { this.#v = [{ n }] } state() { return this.#v } get v() { return [...this.#v].map((row) => (row.n *= 2)) }',
  ),
  'a write in a later round of a loop': sample(
    '#v; constructor(n) { this.#v = { n } } state() { return this.#v } get v() { let row = { n: 0 }; for (let i = 0; i < 2; i++) { row.n++; row = this.#v } return row.n }',
  ),
  'a helper that drains': sample(
    `${LIST} get all() { return drain(this.#v) }`,
    'const drain = (rows) => rows.splice(0)',
  ),
  'a helper that moves a date': sample(
    '#v; constructor(n) { this.#v = new Date(n) } state() { return this.#v } get v() { return later(this.#v) }',
    'const later = (date) => date.setTime(+date + 1)',
  ),
  'a getter that throws on both sides': sample(
    `${TWO} get id() { return this.#id } get v() { if (this.#id) throw new Error('closed'); return this.#v }`,
  ),
  'a helper that is given an iterator': sample(
    '#v; #rows; constructor(n) { this.#rows = [n]; this.#v = { next: () => this.#rows.pop() } } state() { return this.#rows } get v() { return first(this.#v) }',
    'const first = (rows) => rows.next()',
  ),
  'a helper that drains the object': sample(
    `${LIST} take() { return this.#v.shift() } get first() { return drain(this) }`,
    'const drain = (x) => x.take()',
  ),
  'a function in a field': sample(
    '#v; #take = () => this.#v.pop(); constructor(n) { this.#v = [n] } state() { return this.#v } get last() { return this.#take() }',
  ),
  'a method of another class': sample(
    '#v; constructor(n) { this.#v = new Queue(n) } state() { return this.#v.all() } get first() { return this.#v.take() }',
    QUEUE,
  ),
  'a method of a visible field': sample(
    '#id = 1; constructor(n) { this.queue = new Queue(n) } state() { return this.queue.all() } get first() { return this.#id + this.queue.take() }',
    QUEUE,
  ),
  'a form that runs getters by name': sample(
    `${LIST} get _next() { return this.#v.shift() } toJSON() { return ['_next'].map((name) => this[name]) }`,
  ),
  'a WeakMap that a helper drains': sample(
    'constructor(n) { all.set(this, { rows: [n] }) } state() { return all.get(this) } get rows() { return drain(this) }',
    'const all = new WeakMap(), drain = (x) => all.get(x).rows.splice(0)',
  ),
}

const OPEN = 'constructor(n) { this.n = n } state() { return this.n }'

/** These hide nothing, so an understood build must raise no doubt. */
export const OPEN_CLASSES = {
  'fields and getters': sample(
    `tags = []; ${OPEN} get twice() { return this.n * 2 } toString() { return 'no. ' + this.n }`,
  ),
  'a # in a template': sample(`${OPEN} css() { return \`a {\n  #fff;\n} \${this.n}.#fff\` }`),
  'Reflect.set': sample("constructor(n) { Reflect.set(this, 'n', n) } state() { return this.n }"),
  'Object.assign and bind': sample(
    'constructor(n) { Object.assign(this, { n }); this.state.bind(this) } state() { return this.n }',
  ),
  'a private method': sample(`${OPEN} #help() {} run() { this.#help() }`),
  'a private method that takes from a field': sample(
    'constructor(n) { this.rows = [n] } state() { return this.rows } #take() { return this.rows.shift() } get next() { return this.#take() }',
  ),
  'a private getter': sample(`${OPEN} get #twice() { return this.n * 2 } get label() { return 'no. ' + this.#twice }`),
  'a static private field': sample(`${OPEN} static #made = 0; get made() { return Sample.#made++ }`),
  'a class inside a method': sample(`${OPEN} part() { return new (class { #v = 1; get v() { return this.#v } })() }`),
  'a Map that a method is given': sample(`${OPEN} copy(seen) { seen.set(this, 1) }`),
  'a Map that the constructor is given': sample(
    'constructor(n, seen = new Map()) { this.n = n; seen.set(this, 1) } state() { return this.n }',
  ),
  'a helper that is given the object': sample(
    `${OPEN} get negated() { return negate(this) }`,
    'const negate = (x) => new Sample(-x.n)',
  ),
  'a parent': `class Base { kind = 'base' } class Sample extends Base { constructor(n) { super(); this.n = n } state() { return this.n } }`,
  'no fields but in a parent': `class Base { ${OPEN} } class Sample extends Base { state() { return super.state() } }`,
}
