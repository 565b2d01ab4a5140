import { misuse, no, testCases, yes } from '../../../../support/cases.js'
import { calledWith } from '../../../../support/mocks.js'

testCases('ignoringExtraArguments', () => [
  yes(calledWith([1, 2]), (it) => it.ignoringExtraArguments.have.been.calledWith(1)),
  yes(calledWith(['A', 2]), (it) => it.ignoringExtraArguments.ignoringCase.have.been.calledOnceWith('a')),
  yes(calledWith([0], [1, 2]), (it) => it.ignoringExtraArguments.have.been.nthCalledWith(2, 1)),
  no(calledWith([1]), (it) => it.ignoringExtraArguments.have.been.calledWith(1, undefined)).says(
    'it had 1 argument, not 2',
  ),
  no(calledWith([1, 2], [2, 1]), (it) => it.ignoringExtraArguments.have.been.lastCalledWith(1)).says(
    'arguments[0] is 2, not 1',
  ),
  misuse([1, 2], (it) => it.ignoringExtraArguments.equal([1])).says('has no meaning'),
])
