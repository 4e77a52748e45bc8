import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { tools } from '../../src/tools/registry.js'
import { checkout } from '../support/commands.js'
import { eslintFor } from '../support/lint.js'
import { ranges, stubs } from '../support/planted.js'
import { createProject } from '../support/project.js'
import { only } from '../support/reports.js'
import { examples } from './examples.js'

const namesIn = (folder) => fs.readdirSync(path.join(checkout, folder), { recursive: true })

test('every tool is registered, and has a test file of its own or an example', async () => {
  const tested = namesIn('tests/tools').map((name) => path.basename(name, '.test.ts'))
  const defined = []
  for (const name of namesIn('src/tools').filter((each) => each.endsWith('.ts'))) {
    const exported = Object.values(await import(path.join(checkout, 'src/tools', name)))
    for (const tool of exported.filter((value) => value.role && value.summary))
      defined.push({ name: tool.name, hasFile: tested.includes(path.basename(name, '.ts')) })
  }
  expect(defined.map(({ name }) => name).sort()).toEqual(tools.map(({ name }) => name).sort())
  expect(defined.filter(({ name, hasFile }) => !hasFile && !examples[name])).toEqual([])
  expect(tools.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(examples)))
})

async function reportedIn({ fields, files, checksExports }, { packages = [], scripts, ...configs }) {
  const project = createProject({
    'package.json': {
      name: 'app',
      private: true,
      type: 'module',
      devDependencies: ranges(...packages),
      scripts,
      ...fields,
    },
    ...stubs(...packages),
    ...files,
    ...configs,
  })
  const blocks = checksExports ? only('no-unused-modules', { unusedExports: true }) : []
  const results = await eslintFor(project, blocks).lintFiles(
    Object.keys(files).filter((file) => /^(?!node_modules).*\.[cm]?[jt]s$/.test(file)),
  )
  return results
    .flatMap(({ filePath, messages }) =>
      messages.map(
        ({ line }) => `${path.relative(project.root, filePath).replaceAll(path.sep, '/')}:${line}`,
      ),
    )
    .sort()
}

test.for(Object.keys(examples))('%s changes what is reported', async (name) => {
  const example = examples[name]
  const marked = Object.entries(example.files).flatMap(([file, text]) =>
    String(text)
      .split('\n')
      .flatMap((line, index) => (line.endsWith('// reported') ? `${file}:${index + 1}` : [])),
  )
  expect(await reportedIn(example, example.shownBy)).toEqual(marked.sort())
  expect(await reportedIn(example, example.otherwise ?? {})).not.toEqual(marked)
})
