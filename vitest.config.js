import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    setupFiles: ['tests/support/setup.ts'],
    // Many tests start real package managers and linters.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
})
