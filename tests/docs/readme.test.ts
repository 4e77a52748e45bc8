import { expect, test } from 'vitest'
import { binOf } from '../support/commands.js'
import { runNode } from '../support/hosts.js'
import { eslintFor, fix } from '../support/lint.js'
import { createProject, tsconfig } from '../support/project.js'
import { codeBlocks, readPage } from './markdown.js'

test("the README's first example shows real output, and runs once it is fixed", async () => {
  const readme = readPage('README.md')
  const [shown] = codeBlocks(readme, 'text')
  const project = createProject({
    'package.json': {
      type: 'module',
      scripts: { dev: 'tsx watch src/main.ts', build: 'tsc', start: 'node dist/main.js' },
    },
    ...tsconfig({
      module: 'preserve',
      skipLibCheck: true,
      rootDir: 'src',
      outDir: 'dist',
      paths: { '@/*': ['./src/*'] },
    }),
    'src/main.ts': codeBlocks(readme, 'ts')[0].replace('// src/main.ts\n', ''),
    'src/clock.ts': 'export const now = 12\n',
    'src/greet.ts': 'export const greet = (hour: number) => `It is ${hour}`\n',
  })
  const buildAndRun = () =>
    runNode(project, [binOf('typescript', 'tsc')]) + runNode(project, ['dist/main.js'])

  const [error] = /^Error .*/m.exec(shown)
  expect(buildAndRun).toThrow(error.replace(/\/app\/([\w/.]+)/g, (_, name) => project.path(name)))

  const results = await eslintFor(project).lintFiles('src')
  const lines = results.flatMap(({ messages }) =>
    messages.map(({ line, column, message }) => `  ${line}:${column}  ${message.replace(/\.$/, '')}`),
  )
  expect(lines).toEqual(shown.match(/^ {2}\d.*/gm))

  expect(await fix(project, 'src')).toEqual([])
  expect(buildAndRun()).toBe('It is 12\n')
})
