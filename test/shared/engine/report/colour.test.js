import assert from 'node:assert/strict'
import { inColour } from '../../../../src/engine/report/colour.js'

const tag = (name) => (text) => `<${name}>${text}</${name}>`
const PALETTE = { expected: tag('e'), received: tag('r'), changed: tag('c'), unchanged: tag('u'), title: tag('t') }

test('the values of the first line, and the part in which they differ', () => {
  const headline = 'expected "colour" to equal "color"'
  const reports = [{ headline, spans: { got: [9, 17], wanted: [27, 34] } }]
  assert.match(inColour(`1 failed\n\n1) ${headline}`, reports, PALETTE), /\n1\) expected <r>/)
  assert.equal(inColour(headline, reports, PALETTE), 'expected <r>"colo<c>u</c>r"</r> to equal <e>"color"</e>')
})

test('the lines of a diff, and no others that begin with a sign', () => {
  const lines = [
    'x',
    '',
    'Message',
    '  - a note',
    '',
    'Difference',
    '  - Expected',
    '  + Received',
    '    {',
    '  -   a: 1,',
    '  +   a: 2,',
    '  +   b: 3,',
  ]
  assert.deepEqual(inColour(lines.join('\n'), [], PALETTE).split('\n').slice(2), [
    '<t>Message</t>',
    '  - a note',
    '',
    '<t>Difference</t>',
    '<e>  - Expected</e>',
    '<r>  + Received</r>',
    '<u>    {</u>',
    '<e>  -   a: <c>1</c>,</e>',
    '<r>  +   a: <c>2</c>,</r>',
    '<r>  +   b: 3,</r>',
  ])
})
