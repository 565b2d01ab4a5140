import * as calls from './built-in/calls.js'
import * as change from './built-in/change.js'
import * as compare from './built-in/compare.js'
import * as contain from './built-in/contain.js'
import * as dates from './built-in/dates.js'
import * as ends from './built-in/ends.js'
import * as equal from './built-in/equal.js'
import * as inOrder from './built-in/in-order.js'
import * as json from './built-in/json.js'
import * as integrity from './built-in/integrity.js'
import * as items from './built-in/items.js'
import * as keys from './built-in/keys.js'
import * as length from './built-in/length.js'
import * as members from './built-in/members.js'
import * as mockOrder from './built-in/mock-order.js'
import * as mockResults from './built-in/mock-results.js'
import * as mocks from './built-in/mocks.js'
import * as numbers from './built-in/numbers.js'
import * as path from './built-in/path.js'
import * as positions from './built-in/positions.js'
import * as properties from './built-in/properties.js'
import * as satisfy from './built-in/satisfy.js'
import * as schema from './built-in/schema.js'
import * as sorted from './built-in/sorted.js'
import * as states from './built-in/states.js'
import * as strings from './built-in/strings.js'
import * as subset from './built-in/subset.js'
import * as types from './built-in/types.js'
import { isOperator, type Operator } from './operator.js'

/** The built-in operators by topic, in the order of the reference. */
export const TOPICS: Record<string, object[]> = {
  Values: [equal, states],
  Types: [types, schema],
  'Numbers and dates': [compare, numbers, dates],
  Strings: [strings, json],
  'Strings and collections': [length, contain, inOrder, ends, positions],
  Collections: [members, items, sorted],
  Objects: [keys, properties, path, subset, integrity],
  Functions: [calls, change],
  Mocks: [mocks, mockOrder, mockResults],
  Conditions: [satisfy],
}

export const BUILT_INS: readonly Operator[] = Object.values(TOPICS)
  .flat()
  .flatMap((file) => Object.values(file).filter(isOperator))
