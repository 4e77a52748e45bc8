// Names that are no packages, and checkouts that are not whole.
import { expect, test } from 'vitest'
import { empty, manifest } from '../support/cases.js'
import { reports } from '../support/lint.js'
import { createProject, installed, link } from '../support/project.js'
import { expectPlantedFaults, ranges } from './planted.js'

const containing = (...texts) => texts.map((text) => expect.stringContaining(text))
const commonJs = (fields) => manifest({ type: 'commonjs', ...fields })

test('the folders that a script puts on NODE_PATH are searched', () =>
  expectPlantedFaults({
    ...commonJs({ scripts: { start: 'cross-env NODE_PATH=./lib:shared node main.js' } }),
    ...empty('lib/logger.js', 'shared/db/pool.js'),
    'main.js': "require('logger')\nrequire('db/pool')\nrequire('db/poll') // no-unresolved-exports",
  }))

test("a program that hooks into Node's search may give its own modules bare names", () =>
  expectPlantedFaults({
    ...commonJs(),
    'js/aliases.js': "require('node:module')._resolveFilename = withAliases",
    'js/logger.js': '',
    'plugins/a.js': "require('logger')\nrequire('chalk') // no-unresolved-exports",
  }))

test('without a hook, the name of an own module is reported and never to be installed', async () => {
  const project = createProject({ ...commonJs(), 'js/logger.js': '', 'plugins/a.js': "require('logger')" })
  expect(await reports(project)).toEqual(containing('If it is an alias, configure it.'))
})

test('a package that pnpm has for another is no typo', async () => {
  const files = { ...manifest(), ...installed('vite', {}, empty('index.js')), 'a.js': "import 'vitest'" }
  expect(await reports(createProject(files))).toEqual(containing('Did you mean "vite"?'))
  const stored = createProject({ ...files, 'node_modules/.pnpm/node_modules/vitest/index.js': '' })
  expect(await reports(stored)).toEqual(containing('npm install vitest'))
})

test.each([
  ['raect', 'react', true],
  ['lodsh', 'lodash', true],
  ['mosca', 'mocha', false],
  ['cypress', 'express', false],
])('%s is taken for a typo of %s: %s', async (written, name, isTypo) => {
  const files = { ...manifest(), ...installed(name, {}, empty('index.js')), 'a.js': `import '${written}'` }
  const [report] = await reports(createProject(files))
  expect(report.includes(`Did you mean "${name}"?`)).toBe(isTypo)
})

test('types are not looked for where tsc is told to check nothing', () =>
  expectPlantedFaults({
    ...manifest(),
    'generated.d.ts': "// @ts-nocheck\n\nimport 'gone'",
    'written.d.ts': "import 'gone' // no-unresolved-exports",
  }))

test('a link to output that is not built stands for the sources, and the rest is reported once', async () => {
  const project = createProject({
    ...manifest({ dependencies: ranges('kit') }),
    '.gitignore': 'dist',
    'kit/package.json': { name: 'kit' },
    ...empty('kit/src/index.ts', 'kit/src/forms/index.ts'),
    'node_modules/kit': link('kit/dist'),
    'a.js': "import 'kit'\nimport 'kit/forms'",
    'b.js': "import 'kit/gone'\nimport 'kit/lost'",
  })
  expect(await reports(project)).toEqual(containing('"kit/gone": node_modules/kit is a symbolic link'))
})

test('a submodule that is not checked out is named once', async () => {
  const files = {
    ...manifest(),
    '.gitmodules': '[submodule "suite"]\n\tpath = vendor/suite\n',
    'a.js': "import './vendor/suite/one.js'\nimport './vendor/suite/two.js'",
  }
  expect(await reports(createProject(files))).toEqual(containing('git submodule update --init'))
  const whole = createProject({ ...files, 'vendor/suite/one.js': '' })
  expect(await reports(whole)).toEqual(containing('there is no file at vendor/suite/two.js'))
})
