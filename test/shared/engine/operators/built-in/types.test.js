import * as operators from '../../../../../src/engine/operators/built-in/types.js'
import { misuse, no, testCases, yes } from '../../../../support/cases.js'
import { describeOperators, on } from '../../../../support/operators.js'
import { generate, nested, Pixel, Point, promise } from '../../../../support/subjects.js'

describeOperators(operators, {
  a: () => ({
    match: [
      on('a', 'string').says('it is a string', 'anything but a string'),
      on(1, 'STRING', Number),
      on(new Pixel(), Point),
      on(promise(), 'promise'),
      on(generate, 'generator function'),
    ],
    mismatch: [
      on(1, 'string', Date).says('it is a number', 'a string or a Date'),
      on(null, 'object').says('it is null'),
      on(promise(), String).says('it is a Promise: an `await` or `resolves` is probably missing').doubted(),
      on(new Point(), class Point {}).says('it is a Point', 'its class is another one that is also named Point'),
    ],
    misuse: [
      on(1).says('it takes at least 1 argument, but was given none'),
      on(1, 'strnig').says('"strnig" is no type name; did you mean "string"?'),
      on(1, 'number', 3).says('a type is the number 3, not a class or a type name'),
      on(1, () => {}).says('a type is [Function], not a class or a type name'),
    ],
  }),
  inherit: () => ({
    match: [
      on(Pixel, Point).says('its line is Pixel → Point', 'a class unrelated to Point, or a parent of it'),
      on(Point, Point),
      on(Point, Object),
    ],
    mismatch: [
      on(Point, Pixel).says('Point extends nothing', 'Pixel, or a subclass of it'),
      on(RangeError, TypeError).says('its line is RangeError → Error'),
    ],
    misuse: [
      on(new Pixel(), Point).says('the subject is Pixel { x: 0 }, not a class'),
      on(Point, 'Point').says('the parent is the string "Point", not a class'),
    ],
  }),
})

testCases('type names', () => [
  no({ re: 1 }, (it) => it.be.a('complex')).says('it is an object'),
  yes({ __esModule: true }, (it) => it.be.a('module')),
  misuse(1, (it) => it.be.a('string', 'nubmer')).says('"nubmer" is no type name; did you mean "number"?'),
])

testCases('`instanceOf(Object)`', () => [
  yes(
    () => {},
    (it) => it.be.instanceOf(Object),
  ),
  no(undefined, (it) => it.be.instanceOf(Object)).says('it is undefined'),
])

testCases('a long line of parent classes', () => [
  no(
    nested(12, (Parent) => class Child extends Parent {}, Point),
    (it) => it.inherit(Map),
  ).says('its line is Child → Child → Child → Child → Child → Child → Child → Child → Child → Child'),
])
