export default {
  testMatch: ['**/*.demo.js'],
  setupFilesAfterEnv: ['../../dist/jest.cjs'],
  transform: { '\\.(demo\\.js)$|shop\\.js$': '../support/to-commonjs.cjs' },
  moduleNameMapper: { '^expect-grappa/vitest$': '<rootDir>/../../dist/jest.cjs' },
}
