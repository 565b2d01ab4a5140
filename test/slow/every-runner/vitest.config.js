export default { test: { include: ['test/slow/every-runner/vitest.fixture.js'] } }
