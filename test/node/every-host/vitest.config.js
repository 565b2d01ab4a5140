export default { test: { include: ['test/node/every-host/vitest.fixture.js'] } }
