export default { test: { globals: true, include: ['*.demo.js'], setupFiles: ['../../dist/vitest.js'] } }
