import { defineConfig } from 'vitest/config'

/** These install packages, or run the real tools that tests/real-tools installs. `differential` needs only Node and tsc. */
const slow = [
  'tests/package/**/*.test.ts',
  'tests/real-tools/*.test.ts',
  'tests/real-tools/!(differential)/**/*.test.ts',
]

export default defineConfig({
  test: {
    setupFiles: ['tests/support/setup.ts'],
    // Loading ESLint and TypeScript anew for each file would take longer than the tests.
    isolate: false,
    // The default leaves one core idle, which is half of a small CI machine.
    maxWorkers: '100%',
    // Many tests start real package managers and linters.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    projects: [
      {
        extends: true,
        test: { name: 'quick', include: ['tests/**/*.test.ts'], exclude: [...slow, '**/node_modules'] },
      },
      { extends: true, test: { name: 'slow', include: slow } },
    ],
  },
})
