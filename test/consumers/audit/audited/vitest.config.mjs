const jsx = { esbuild: { jsxFactory: 'h' }, oxc: { jsx: { runtime: 'classic', pragma: 'h' } } }
const project = (name, include) => ({
  ...jsx,
  resolve: { alias: { runner: import.meta.dirname + '/runner.js', '@jest/globals': 'vitest' } },
  test: {
    name,
    include,
    globals: true,
    setupFiles: [`./${name}.js`, ...process.env.SET_UP.split(',').filter(Boolean)],
  },
})

export default {
  test: { maxWorkers: 2, projects: [project('first', ['*.audited.*']), project('second', ['projects.audited.ts'])] },
}
