import tsParser from '@typescript-eslint/parser'
import { ESLint } from 'eslint'
import resolute from '../../src/index.js'

export const parsers = [
  { files: ['**/*.{ts,tsx,mts,cts}'], languageOptions: { parser: tsParser } },
  { files: ['**/*.{js,jsx}'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
]

/** Real ESLint in a project, with `recommended` and any further config blocks. */
export function eslintFor(project, blocks = [], options = {}, Linter = ESLint) {
  const overrideConfig = [...parsers, resolute.configs.recommended, ...blocks]
  return new Linter({ cwd: project.root, overrideConfigFile: true, overrideConfig, ...options })
}

/** The reports on some files, each as `rule: message`. */
export async function reports(project, patterns = '.', blocks = []) {
  const results = await eslintFor(project, blocks).lintFiles(patterns)
  return results.flatMap(({ messages }) => messages.map(describeMessage))
}

let copies = 0

/** Like `reports`, for one project, from a copy of the built plugin that shares no caches with other tests. */
export async function reportsOfFreshPlugin(project, rules) {
  const { default: plugin } = await import(`${new URL('../../dist/index.js', import.meta.url)}?${copies++}`)
  const presets = [plugin.configs.recommended, plugin.configs.packageJson]
  const overrideConfig = [
    ...parsers,
    ...presets.map((preset) => ({ ...preset, rules: rules ?? preset.rules })),
  ]
  const eslint = new ESLint({ cwd: project.root, overrideConfigFile: true, overrideConfig })
  return async (patterns) =>
    (await eslint.lintFiles(patterns)).flatMap(({ messages }) => messages.map(describeMessage))
}

export const describeMessage = ({ ruleId, message }) => `${ruleId?.replace('resolute/', '')}: ${message}`

/** Runs `--fix`, and gives the reports that remain. */
export async function fix(project, patterns = '.', blocks = []) {
  const results = await eslintFor(project, blocks, { fix: true }).lintFiles(patterns)
  await ESLint.outputFixes(results)
  return results.flatMap(({ messages }) => messages.map(describeMessage))
}
