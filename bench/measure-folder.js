// One cold run of one subject over the working directory, which it leaves unchanged. Prints its figures as JSON.
import { createHash } from 'node:crypto'
import { createRequire } from 'node:module'
import { ESLint } from 'eslint'
import { ruleMs, sum } from './figures.js'
import { subjects } from './subjects.js'

const { subject, job, checkout } = JSON.parse(process.argv[2])
const require = createRequire(import.meta.url)

// It takes a second to load, which a folder without TypeScript must not count as ESLint's own time.
const typescriptParser = {
  meta: { name: 'typescript-eslint/parser' },
  parseForESLint: (text, options) => require('@typescript-eslint/parser').parseForESLint(text, options),
}

const start = performance.now()
const [block, ...otherBlocks] = [await subjects[subject](job, undefined, checkout)].flat()
const loadMs = performance.now() - start

const overrideConfig = [
  { ignores: ['**/{dist,.next,.nuxt,.svelte-kit,.yarn}/**', '**/*.min.js'] },
  { files: ['**/*.{js,jsx,mjs,cjs}'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  { files: ['**/*.{ts,tsx,mts,cts}'], languageOptions: { parser: typescriptParser } },
  { ...block, files: ['**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}'] },
  ...otherBlocks,
]
const linter = new ESLint({ overrideConfigFile: true, overrideConfig, allowInlineConfig: false, stats: true })
const results = await linter.lintFiles('.')
const totalMs = performance.now()

// ESLint would not parse package.json without the preset.
const manifests = results.filter(({ filePath }) => filePath.endsWith('package.json'))
const manifestMs = sum(manifests.flatMap(({ stats }) => stats.times.passes).map(({ parse }) => parse.total))
const reports = results
  .flatMap(({ filePath, messages }) => messages.map((message) => ({ filePath, ...message })))
  .filter(({ ruleId }) => ruleId !== null)
  .map((report) => JSON.stringify(report))

console.log(
  JSON.stringify({
    files: results.length,
    ms: loadMs + ruleMs(results) + manifestMs,
    totalMs,
    peakMb: process.resourceUsage().maxRSS / 1024,
    reports: reports.length,
    digest: createHash('sha256').update(reports.sort().join('\n')).digest('hex').slice(0, 6),
  }),
)
