import fs from 'node:fs'
import { afterEach, expect, test, vi } from 'vitest'
import { manifest } from '../../support/cases.js'
import { eslintFor } from '../../support/lint.js'
import { createProject, installed, tsconfig } from '../../support/project.js'

afterEach(() => vi.useRealTimers())

const engines = (node) => manifest({ engines: { node } })
const compiled = (options) =>
  tsconfig({ module: 'nodenext', outDir: 'dist', ...options }, { include: ['src'] })
const typed = installed('tracer', {}, { 'index.js': '', 'index.d.ts': 'declare const t: object\nexport = t' })
const plain = { 'b.cjs': 'exports.b = 1' }
const takeB = "const { b } = require('./b.cjs')"
const takeHome = "const { homedir } = require('node:os')"
const takeCache = "const { enableCompileCache } = require('node:module')"
const takeJson = "const data = require('../data.json')\nconsole.log(data)"

async function firstReport(file, code, files) {
  const project = createProject({ ...manifest(), ...files, [file]: code })
  const [{ messages }] = await eslintFor(project).lintFiles(file)
  return messages.find(({ ruleId }) => ruleId === 'resolute/valid-module-syntax')
}

// Each has the files under which the fix would do harm, and those under which it does none.
test.each([
  ['a name that is too new', takeCache, engines('>=20'), engines('>=24')],
  [
    'a name that was dropped',
    "const { CallTracker } = require('assert')",
    engines('>=20'),
    engines('^20 || ^22'),
  ],
  [
    'attributes that are too new',
    "require('./b.json')",
    { ...engines('>=20'), 'b.json': {} },
    { ...engines('>=20.10'), 'b.json': {} },
  ],
  [
    'module.parent',
    takeB,
    { 'b.cjs': 'exports.b = !module.parent' },
    { 'b.cjs': 'exports.b = 1 // module.parent' },
  ],
  ['an export that is set later', takeB, { 'b.cjs': 'exports.b = () => { exports.b = 2 }' }, plain],
  [
    'a live binding',
    "const { b } = require('./b.js')",
    { 'b.js': 'let c = () => c++\nexport { c as b }' },
    { 'b.js': 'export let b = 1' },
  ],
  [
    'a patch elsewhere in the package',
    takeHome,
    { 'setup.cjs': "require('os').homedir = f" },
    { 'setup.cjs': "require('os').tmpdir = f" },
  ],
  ['a later import', `${takeB}\nimport './c.js'`, { ...plain, 'c.js': '' }],
  [
    'an import that waits',
    `import './c.js'\n${takeB}`,
    { ...plain, 'c.js': 'await 1' },
    { ...plain, 'c.js': '' },
  ],
  [
    'a hook',
    `import './c.cjs'\n${takeB}`,
    { ...plain, 'c.cjs': "require.extensions['.cjs'] = f" },
    { ...plain, 'c.cjs': '' },
  ],
  ['a cycle', "require('./b.js')", { 'b.js': "import './a.js'" }, { 'b.js': '' }],
  ['a read before the declaration', "f(os)\nvar os = require('os')", {}],
  ['an assignment to __dirname', 'f(__dirname)\n__dirname = 1', engines('>=18')],
  [
    'an import that tsc drops',
    "const tracer = require('tracer')",
    { ...typed, ...compiled() },
    { ...typed, ...compiled({ verbatimModuleSyntax: true }) },
    'src/a.ts',
  ],
  [
    'a package without types',
    "const tracer = require('tracer')\nf(tracer)",
    { ...installed('tracer'), ...compiled() },
    { ...typed, ...compiled() },
    'src/a.ts',
  ],
  [
    'JSON that moves rootDir',
    takeJson,
    { 'data.json': {}, ...compiled({ resolveJsonModule: true }) },
    { 'data.json': {}, ...compiled({ resolveJsonModule: true, rootDir: '.' }) },
    'src/a.ts',
  ],
])('no autofix with %s', async (_name, code, harmful, harmless, file = 'a.js') => {
  expect(await firstReport(file, code, harmful)).not.toHaveProperty('fix')
  if (harmless) expect(await firstReport(file, code, harmless)).toHaveProperty('fix')
})

test('a require that follows other code gets the import as a suggestion', async () => {
  const { fix, suggestions } = await firstReport('a.js', `f()\n${takeB}`, plain)
  expect(fix).toBeUndefined()
  expect(suggestions.map((each) => each.fix.text)).toContain("import { b } from './b.cjs'")
})

test('no fix rests on a name that a file had a moment ago', async () => {
  // With the clock stopped, no check of the disk comes due.
  vi.useFakeTimers({ toFake: ['Date'] })
  const project = createProject({ ...manifest(), 'Button.js': '', 'a.js': "import './Button.js'" })
  const lint = async (file, code) =>
    (await eslintFor(project, [], { fix: true }).lintText(code, { filePath: project.path(file) }))[0]
  expect((await lint('a.js', "import './button.js'")).output).toBe("import './Button.js'")
  fs.renameSync(project.path('Button.js'), project.path('button.js'))
  expect((await lint('b.js', "import './button.js'")).output).toBeUndefined()
  expect((await lint('c.js', "import './Button.js'")).output).toBe("import './button.js'")
})
