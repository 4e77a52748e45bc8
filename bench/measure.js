// One cold run of one subject, in the working directory. Prints its figures as JSON.
import fs from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { ruleMs } from './figures.js'
import { subjects } from './subjects.js'

const { subject, job, files, project, planted, eslint, saves, checkout } = JSON.parse(process.argv[2])
const { ESLint } = await import(eslint)
const parser = files.endsWith('.ts') ? (await import('@typescript-eslint/parser')).default : undefined

const start = performance.now()
const block = await subjects[subject](job, project, checkout)
const loadMs = performance.now() - start

const overrideConfig = [
  {
    files: [files],
    ...block,
    languageOptions: parser ? { parser } : {},
    linterOptions: { noInlineConfig: true },
  },
]
const linter = new ESLint({ overrideConfigFile: true, overrideConfig, stats: true })
const results = await linter.lintFiles(files)

const figures = {
  files: results.length,
  ms: loadMs + ruleMs(results),
  loadMs,
  peakMb: process.resourceUsage().maxRSS / 1024,
}
const reportsIn = (linted) =>
  linted.flatMap(({ messages }) => messages).filter(({ ruleId }) => ruleId !== null)
const isPlanted = ({ filePath }) => filePath === planted
figures.caught = reportsIn(results.filter(isPlanted)).length > 0
figures.otherReports = reportsIn(results.filter((result) => !isPlanted(result))).length

if (saves) {
  const original = fs.readFileSync(planted, 'utf8')
  figures.warmMs = []
  for (let save = 0; save < saves; save++) {
    fs.writeFileSync(planted, `${original}import './saved${save}.js'\n`)
    await setTimeout(1000)
    const again = await linter.lintFiles(planted)
    figures.caught &&= reportsIn(again).some(({ message }) => message.includes(`saved${save}`))
    figures.warmMs.push(ruleMs(again))
  }
  fs.writeFileSync(planted, original)
}
console.log(JSON.stringify(figures))
