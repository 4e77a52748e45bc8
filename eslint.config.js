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
  resolute.configs.recommended,
)
