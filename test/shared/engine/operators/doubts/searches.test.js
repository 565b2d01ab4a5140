import { no, testCases, yes } from '../../../../support/cases.js'
import { html } from '../../../../support/samples.js'

const headings = () => html('<div><h1>Tea time</h1><h2>Cake</h2></div>').children

testCases('a pattern or a text that describes an item', () => [
  no(['too short'], (it) => it.contain(/short/)).doubted(),
  no({ name: 'too short' }, (it) => it.contain.anyOf(/long/, /short/g)).doubted(),
  no(['too short'], (it) => it.contain(/long/)),
  no(['too short'], (it) => it.contain('short')),
  no([...headings()], (it) => it.contain('Tea')).doubted(),
  no(headings(), (it) => it.contain(/^Cake$/)).doubted(),
  no(headings(), (it) => it.contain('Coffee')),
  no([new Error('no token')], (it) => it.contain('token')).doubted(),
])

testCases('what the runners would find among the items', () => [
  no([-0], (it) => it.contain(0)).doubted(),
  no([1], (it) => it.contain(0)),
  no(new Map([['a', 1]]), (it) => it.contain(['a', 1])).doubted(),
  no(new Map([['a', 1]]), (it) => it.contain(['a', 2])),
  no([1, 2], (it) => it.contain(new Set([1, 2]))).doubted(),
  no([1, 2], (it) => it.contain(new Set([3]))),
])

testCases('a field that holds text', () => [
  yes(html('<input value="a">'), (it) => it.be.empty).doubted(),
  no(html('<input>'), (it) => it.have.length(0)).doubted(),
  no(html('<input value="a">'), (it) => it.be.present).doubted(),
  yes(html('<input>'), (it) => it.be.empty),
  yes(html('<button value="a"></button>'), (it) => it.be.empty),
])
