import { should } from 'expect-grappa'

/** Text that would differ if colour, time zone or locale had a say in it. */
export function fail() {
  should({ at: new Date(Date.UTC(2024, 0, 1)), total: 1234567.5, name: 'I' }).equal({
    at: new Date(0),
    total: 1000,
    name: 'i ',
  })
}
