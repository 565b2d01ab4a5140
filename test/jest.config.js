export default {
  rootDir: '..',
  roots: ['<rootDir>/test/shared'],
  testMatch: ['**/*.test.js'],
  setupFilesAfterEnv: ['<rootDir>/dist/strict.cjs', '<rootDir>/dist/jest.cjs'],
  globalSetup: '<rootDir>/test/support/fresh-build.js',
  maxWorkers: '100%',
  testTimeout: 180_000,
  // The tests become CommonJS here, so that Jest runs the CommonJS build and Vitest the ESM one.
  transform: { '/(test|src|node_modules/(cookie|quick-lru))/.*\\.[jt]s$': '<rootDir>/test/support/to-commonjs.cjs' },
  // Fastify's `inject` needs `cookie`, which is ESM only, as `quick-lru` is.
  transformIgnorePatterns: ['/node_modules/(?!cookie/|quick-lru/)'],
  moduleNameMapper: {
    '^runner$': '<rootDir>/test/support/jest.js',
    '^libraries$': '<rootDir>/test/support/jest-libraries.js',
    '^(\\.\\.?/.*)\\.js$': ['$1.js', '$1.ts'],
  },
}
