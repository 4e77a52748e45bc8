// Lints files that hold one import per line.
import path from 'node:path'
import { ESLint } from 'eslint'
import resolute from '../../../src/index.js'
import { parsers } from '../../support/lint.js'

function lint(project, sources, when, fix = false) {
  const rules = {
    'resolute/require-js-extension': ['error', { when }],
    'resolute/no-unresolved-exports': 'error',
    'resolute/no-private-subpath': 'error',
  }
  const overrideConfig = [...parsers, { plugins: { resolute }, rules }]
  const eslint = new ESLint({ cwd: project.root, overrideConfigFile: true, overrideConfig, fix })
  return eslint.lintFiles(sources.map(({ file }) => file))
}

/** Each import of the sources, with the reports on its line. */
export async function lintImports(project, sources, when = 'required') {
  const results = await lint(project, sources, when)
  return sources.flatMap(({ specifiers, ...source }) => {
    const { messages } = results.find(({ filePath }) => filePath === project.path(source.file))
    if (messages.some(({ fatal }) => fatal)) throw new Error(`${source.file}: ${messages[0].message}`)
    return specifiers.map((specifier, index) => ({
      ...source,
      from: path.dirname(project.path(source.file)),
      specifier,
      reports: messages.filter(({ line }) => line === index + 1),
    }))
  })
}

/** Runs `--fix`. Gives each import with what it has become, and the reports that a second pass has on that. */
export async function fixImports(project, sources, when = 'required') {
  const before = await lintImports(project, sources, when)
  await ESLint.outputFixes(await lint(project, sources, when, true))
  const specifiersIn = (file) =>
    project
      .read(file)
      .match(/".*"/g)
      .map((text) => JSON.parse(text))
  const fixed = sources.map((source) => ({ ...source, specifiers: specifiersIn(source.file) }))
  const after = await lintImports(project, fixed, when)
  return before.map((entry, index) => ({
    ...entry,
    fixed: after[index].specifier,
    remaining: after[index].reports,
  }))
}

/** A path into a package that has `exports` is reported on purpose, although it loads. */
export const isBypass = ({ messageId }) => messageId === 'bypassed'

export const textsOf = (reports) => reports.map(({ message }) => message)
