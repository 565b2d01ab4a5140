// The script that `expect-grappa audit` has each test file load. It is no entry of the package.
export { record } from '../tools/audit/recorder/record.js'
