import type { ValueRule } from './rule.js'

const RUNNERS =
  'to(Be|(Strict|Contain)?Equal|Contain|HaveProperty|Throw(Error)?)|(to|last|nth)\\w*(Called|Return|Resolved)\\w*With'
const PLUGINS =
  'to(Include|StartWith|EndWith|Contain(Key|Value))|toHave(Attribute|Class|Value|AccessibleName|AccessibleDescription)'
const OURS = 'be|equal|contain|value|property|path|result|raise|returned|\\w*[cC]alled(Once)?With'

/** `toHaveBeenCalledWith(view.id)`, where the mock has no `id`. Such a check holds for a fault on both sides. */
export const expectedUndefined: ValueRule = {
  name: 'expected-undefined',
  checks: new RegExp(`^(${RUNNERS}|${PLUGINS}|${OURS})$`),
  watch({ args }) {
    const positions = args.flatMap((arg, at) => (arg === undefined ? [at] : []))
    return positions.length > 0 ? positions.join() : undefined
  },
  // A variable that was given the subject's earlier value is there to show that nothing has changed.
  judge({ seen, args }, { subject }) {
    const arg = seen
      .split(',')
      .map((at) => args[Number(at)])
      .find((one) => one && !one.mayMeanUndefined && one.declaredAs !== subject?.text)
    return (
      arg && {
        saw: `The expected value, \`${arg.text}\`, was undefined.`,
        fix: 'Check its name, or give it a value in the test’s data. If undefined is meant, write `undefined`.',
      }
    )
  },
}
