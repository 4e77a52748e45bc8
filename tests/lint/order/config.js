import parser from '@typescript-eslint/parser'

const build = new URL('../../../dist/index.js', import.meta.url)

/** The build is one file, so each `copy` has caches of its own. */
export async function configWith(copy) {
  const { recommended, packageJson } = (await import(`${build}?${copy}`)).default.configs
  const rules = {
    'resolute/no-cycle': 'error',
    'resolute/no-unused-modules': ['error', { unusedExports: true }],
  }
  return [
    { files: ['**/*.ts'], languageOptions: { parser } },
    recommended,
    packageJson,
    { files: ['**/*.{js,ts}'], rules },
  ]
}
