import { expect } from 'vitest'
import { componentParsers } from './components.js'
import { eslintFor } from './lint.js'
import { createProject, installed } from './project.js'

/** Lints a project with `recommended`. Exactly the lines that end in `// <rule>` must be reported, by that rule. */
export async function expectPlantedFaults(files) {
  const project = createProject(files)
  const planted = Object.entries(files).flatMap(([file, content]) =>
    String(content)
      .split('\n')
      .flatMap((line, index) => {
        const rule = /\/\/ ((?:no|require|valid)-[a-z-]+)$/.exec(line)?.[1]
        return rule ? `${project.path(file)}:${index + 1} resolute/${rule}` : []
      }),
  )
  const results = await eslintFor(project, componentParsers).lintFiles('.')
  const reported = results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId, message }) => `${filePath}:${line} ${ruleId ?? message}`),
  )
  expect(planted).not.toEqual([])
  expect(reported.sort()).toEqual(planted.sort())
}

/** Installs packages whose contents do not matter. */
export const stubs = (...names) =>
  Object.assign({}, ...names.map((name) => installed(name, {}, { 'index.js': 'module.exports = load()' })))

export const ranges = (...names) => Object.fromEntries(names.map((name) => [name, '*']))
