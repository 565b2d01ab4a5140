// Step 3. With strict types, the misspelt role does not compile.
import 'expect-grappa/strict-types'
import { expect } from 'expect-grappa'

declare const user: { name: string; role: 'admin' | 'dev' }

expect(user.role).not.to.equal('admni')
