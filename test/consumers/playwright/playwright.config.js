export default {
  expect: { timeout: 300 },
  use: { launchOptions: { executablePath: process.env.CHROMIUM } },
}
