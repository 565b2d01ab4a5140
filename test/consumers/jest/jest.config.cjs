const esm = process.env.ESM === 'yes'
// Types are checked by a run of tsc, so ts-jest only compiles.
const tsconfig = { module: esm ? 'esnext' : 'commonjs', target: 'es2022', isolatedModules: true, esModuleInterop: true }

module.exports = {
  roots: ['<rootDir>'],
  setupFilesAfterEnv: process.env.SET_UP.split(',').filter(Boolean),
  transform: { '\\.ts$': ['ts-jest', { tsconfig: { ...tsconfig, moduleResolution: 'node' }, useESM: esm }] },
  extensionsToTreatAsEsm: esm ? ['.ts'] : [],
  moduleNameMapper: { '^\\./((?:plain-)?runner|guard-helper)\\.js$': '<rootDir>/$1.ts' },
  prettierPath: null,
}
