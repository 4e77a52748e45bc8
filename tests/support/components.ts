import tsParser from '@typescript-eslint/parser'
import * as svelteParser from 'svelte-eslint-parser'
import vueParser from 'vue-eslint-parser'

/** The config blocks that let ESLint read .vue and .svelte files. */
export const componentParsers = [
  { files: ['**/*.vue'], languageOptions: { parser: vueParser, parserOptions: { parser: tsParser } } },
  { files: ['**/*.svelte'], languageOptions: { parser: svelteParser, parserOptions: { parser: tsParser } } },
]
