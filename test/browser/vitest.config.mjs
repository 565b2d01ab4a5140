import { playwright } from '@vitest/browser-playwright'
import { defineConfig } from 'vitest/config'

import { respond, ROUTES } from './server.js'

const routes = {
  name: 'routes',
  configureServer: ({ middlewares }) =>
    void middlewares.use((request, response, next) =>
      request.url in ROUTES || request.url === '/endless' ? respond(request, response) : next(),
    ),
}

export default defineConfig({
  plugins: [routes],
  // Found late, the CommonJS plugin would make Vite reload the page in the middle of a test.
  optimizeDeps: { include: ['grappa-example-plugin', 'expect-grappa/http'] },
  test: {
    setupFiles: ['expect-grappa/vitest'],
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      provider: playwright({ launchOptions: { executablePath: process.env.CHROMIUM } }),
      instances: [{ browser: 'chromium' }],
    },
  },
})
