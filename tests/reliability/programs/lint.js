// Lints a project on the main thread, then on a worker as `eslint --concurrency` does. The first has the smaller
// stack for JavaScript, and the second for native code.
import tsParser from '@typescript-eslint/parser'
import { ESLint } from 'eslint'
import resolute from 'eslint-plugin-resolute'
import { isMainThread, Worker, workerData } from 'node:worker_threads'

const [cwd, ...patterns] = isMainThread ? process.argv.slice(2) : workerData
const overrideConfig = [
  { files: ['**/*.ts'], languageOptions: { parser: tsParser } },
  resolute.configs.recommended,
  resolute.configs.packageJson,
  {
    files: ['**/*.{js,ts}'],
    rules: { 'resolute/no-unused-modules': ['error', { unusedExports: true, ignoreExports: ['a.ts'] }] },
  },
]
const results = await new ESLint({ cwd, overrideConfigFile: true, overrideConfig }).lintFiles(patterns)
const messages = results.flatMap((result) => result.messages.map(({ message }) => message))

if (isMainThread) new Worker(new URL(import.meta.url), { workerData: [cwd, ...patterns] })
else console.log(JSON.stringify({ messages, peakMegabytes: process.resourceUsage().maxRSS / 1024 }))
