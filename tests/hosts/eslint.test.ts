import { describe, expect, test } from 'vitest'
import { binOf } from '../support/commands.js'
import { configFile, findings, runNode } from '../support/hosts.js'
import { createProject, installed } from '../support/project.js'

const files = {
  'package.json': { name: 'app', type: 'module', dependencies: { kit: '*' } },
  ...installed('kit', { exports: './index.js' }, { 'index.js': '', 'secret.js': '' }),
  ...installed('stray'),
  'src/data.json': {},
  'src/good.js': "import '~/data.json' with { type: 'json' }\nexport const good = 1\n",
  'src/attribute.js': "import './data.json'\n",
  'src/extension.js': "import './good'\n",
  'src/extraneous.js': "import 'stray'\n",
  'src/name.js': "import { bad } from './good.js'\n",
  'src/private.js': "import 'kit/secret.js'\n",
  'src/unresolved.js': "import './nope.js'\n",
  // A resolver holds a function, which neither a worker's message nor the cache's hash can carry.
  ...configFile(
    "{ settings: { 'import-x/resolver-next': [resolute.createResolver({ alias: { '~': './src' } })] } }",
  ),
}

const faults = [
  "src/attribute.js require-json-attribute './data.json'",
  "src/extension.js require-js-extension './good'",
  "src/extraneous.js no-extraneous-dependencies 'stray'",
  'src/name.js no-unresolved-names bad',
  "src/private.js no-private-subpath 'kit/secret.js'",
  "src/unresolved.js no-unresolved-exports './nope.js'",
]

describe.each([
  ['9', 'eslint-9'],
  ['10', 'eslint'],
])('ESLint %s', (_, packageName) => {
  const lint = (project, ...args) =>
    findings(
      project,
      JSON.parse(runNode(project, [binOf(packageName, 'eslint'), '--format', 'json', ...args, 'src'])),
    )

  test('--concurrency reports each fault once', () => {
    expect(lint(createProject(files), '--concurrency', '2')).toEqual(faults)
  })

  test('--cache is reused, and dropped for a file that changes', () => {
    const project = createProject(files)
    expect(lint(project, '--cache')).toEqual(faults)

    // ESLint's cache knows nothing of imported files, which shows here that it is in use.
    project.write({ 'src/nope.js': '', 'src/extension.js': "import './good.js'\n" })
    expect(lint(project, '--cache')).toEqual(faults.filter((fault) => !fault.startsWith('src/extension.js')))
  })

  test('--fix gives code that Node loads', () => {
    const project = createProject({ ...files, 'src/good.js': '' })
    lint(project, '--fix')
    runNode(project, ['--import', './src/attribute.js', 'src/extension.js'])
  })
})

test('recommended works on ESLint 9.0, the oldest that package.json allows', () => {
  const project = createProject(files)
  const output = runNode(project, [binOf('eslint-9.0', 'eslint'), '--format', 'json', 'src'])
  // Its parser does not know import attributes yet.
  const parsed = findings(project, JSON.parse(output)).filter((finding) => !finding.startsWith('src/good.js'))
  expect(parsed).toEqual(faults)
})
