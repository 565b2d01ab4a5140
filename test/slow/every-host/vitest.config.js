export default { test: { include: ['test/slow/every-host/vitest.fixture.js'] } }
