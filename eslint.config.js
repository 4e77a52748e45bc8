import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import resolute from 'eslint-plugin-resolute'
import globals from 'globals'
import tseslint from 'typescript-eslint'

export default defineConfig(
  // The examples are broken on purpose.
  globalIgnores(['dist', 'examples']),
  {
    files: ['**/*.{js,ts}'],
    extends: [js.configs.recommended, tseslint.configs.strict],
    languageOptions: { globals: globals.node },
  },
  resolute.configs.strict,
  resolute.configs.packageJson,
  {
    files: ['src/**/*.ts'],
    rules: { 'resolute/no-unused-modules': ['error', { unusedExports: true, unusedFiles: true }] },
  },
  // These run only once `npm run test:slow` has installed their tools.
  globalIgnores(['tests/real-tools/package.json']),
  // The benchmark runs on the project's own ESLint and parser.
  {
    files: ['bench/*.js', 'bench/package.json'],
    rules: {
      'resolute/no-extraneous-dependencies': ['error', { packageDir: import.meta.dirname }],
      'resolute/dependency-checks': 'off',
    },
  },
)
