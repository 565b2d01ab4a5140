const tsconfig = { module: 'commonjs', target: 'es2020', isolatedModules: true, jsx: 'react', jsxFactory: 'h' }
const COMPILERS = {
  'ts-jest': ['ts-jest', { tsconfig }],
  babel: [
    'babel-jest',
    {
      presets: [
        ['@babel/preset-env', { targets: { node: 'current' } }],
        ['@babel/preset-react', { pragma: 'h' }],
        ['@babel/preset-typescript', { jsxPragma: 'h' }],
      ],
    },
  ],
  swc: [
    '@swc/jest',
    { jsc: { target: 'es2020', parser: { syntax: 'typescript', tsx: true }, transform: { react: { pragma: 'h' } } } },
  ],
}
const project = (name, pattern) => ({
  displayName: name,
  rootDir: __dirname,
  testMatch: [`<rootDir>/${pattern}`],
  setupFilesAfterEnv: [`./${name}.js`, ...process.env.SET_UP.split(',').filter(Boolean)],
  transform: { '\\.tsx?$': COMPILERS[process.env.COMPILER] },
  moduleNameMapper: { '^runner$': '<rootDir>/runner.cjs' },
  prettierPath: null,
})

module.exports = {
  maxWorkers: 2,
  projects: [project('first', '*.audited.*'), project('second', 'projects.audited.ts')],
}
