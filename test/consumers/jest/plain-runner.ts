const [globalAfterEach, globalDescribe, globalExpect, globalTest] = [afterEach, describe, expect, test]

export { globalAfterEach as afterEach, globalDescribe as describe, globalExpect as expect, globalTest as test }
export const mocker = jest
