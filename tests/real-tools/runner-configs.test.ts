// Wherever a runner's settings are written, lint is silent on just the imports that the runner loads.
import path from 'node:path'
import { expect, test } from 'vitest'
import { eslintFor } from '../support/lint.js'
import { createProject, installed, link } from '../support/project.js'
import { judgePath, run } from './tools.js'

const specifiers = ['@/cart', '@/gone', '~/cart', 'host-api', './gone']
const mapper = (folder = '<rootDir>/src') => JSON.stringify({ '^@/(.*)$': `${folder}/$1` })
const exported = (options) => `module.exports = { ${options} }`
const mapped = exported(`moduleNameMapper: ${mapper()}`)
const fromBelow = exported(`rootDir: '..', moduleNameMapper: ${mapper()}`)

async function expectAgreement(runner, { files, args = [], unchecked = [] }, write) {
  const bin = { jest: 'jest/bin/jest.js', vitest: 'vitest/vitest.mjs' }[runner]
  const tests = specifiers.map((_, index) => `src/case${index}.test.js`)
  const script = ['node', `node_modules/${bin}`, ...args.map((word) => `'${word}'`)].join(' ')
  const project = createProject({
    'package.json': { name: 'app', private: true, scripts: { test: script } },
    'src/cart.js': '',
    ...Object.fromEntries(specifiers.map((specifier, index) => [tests[index], write(specifier)])),
    ...files,
  })
  const flags = runner === 'jest' ? ['--json', '--runInBand'] : ['--run', '--reporter=json', '--globals']
  const { stdout, stderr } = run(project, process.execPath, judgePath(bin), ...args, ...flags)
  expect(stdout, stderr).toContain('testResults')
  const { testResults } = JSON.parse(stdout)
  expect(testResults).toHaveLength(tests.length)
  const specifierOf = (file) => specifiers[/\d+/.exec(path.basename(file))[0]]
  const failing = testResults.filter(({ status }) => status === 'failed').map(({ name }) => specifierOf(name))
  const results = await eslintFor(project).lintFiles(tests)
  const reported = results
    .filter(({ errorCount }) => errorCount > 0)
    .map(({ filePath }) => specifierOf(filePath))
  expect(failing.length).toBeLessThan(tests.length)
  expect([...reported, ...unchecked].sort()).toEqual(failing.sort())
}

test.for(
  Object.entries({
    'a preset in a file': { files: { 'jest.config.js': exported("preset: './base.js'"), 'base.js': mapped } },
    'a preset in a package': {
      files: {
        'jest.config.js': exported("preset: 'shared'"),
        ...installed('shared', {}, { 'jest-preset.json': `{ "moduleNameMapper": ${mapper()} }` }),
      },
    },
    "a mapper that overrides the preset's": {
      files: {
        'jest.config.js': exported(`preset: './base.js', moduleNameMapper: ${mapper()}`),
        'base.js': exported(`moduleNameMapper: ${mapper('<rootDir>/old')}`),
        'old/gone.js': '',
      },
    },
    'projects as a glob': {
      files: {
        'jest.config.js': exported("projects: ['<rootDir>/config/*.js']"),
        'config/unit.js': fromBelow,
      },
    },
    'a project as a folder': {
      files: { 'jest.config.js': exported("projects: ['<rootDir>/unit']"), 'unit/jest.config.js': fromBelow },
    },
    'a project with a root of its own': {
      files: {
        'jest.config.js': exported(
          `projects: [{ rootDir: '<rootDir>/src', moduleNameMapper: ${mapper('<rootDir>')} }]`,
        ),
      },
    },
    'a config in another folder': {
      args: ['--config', 'config/unit.js'],
      files: { 'config/unit.js': fromBelow },
    },
    'a root on the command line': {
      args: ['-c', 'config/unit.js', '--rootDir=.'],
      files: { 'config/unit.js': exported(`moduleNameMapper: ${mapper()}`) },
    },
    'a config on the command line': { args: ['--config', `{"moduleNameMapper":${mapper()}}`] },
    'mocks in any folder below the roots': {
      files: { 'jest.config.js': exported("roots: ['<rootDir>/src']"), 'src/a/__mocks__/host-api.js': '' },
    },
    'mocks outside the roots': {
      files: {
        'jest.config.js': exported(`roots: ['<rootDir>/src'], moduleNameMapper: ${mapper()}`),
        '__mocks__/host-api.js': '',
      },
    },
    'a mapper beside a spread': {
      files: {
        'jest.config.js': exported(
          `...require('ts-jest').createDefaultPreset(), moduleNameMapper: ${mapper()}`,
        ),
        'node_modules/ts-jest': link(judgePath('ts-jest')),
      },
      // What is spread may define any name.
      unchecked: ['~/cart', 'host-api'],
    },
  }),
)('Jest with %s', ([, setup]) =>
  expectAgreement('jest', setup, (specifier) => `require('${specifier}')\ntest('loads', () => {})`),
)

const alias = (folder = '/src') => `alias: { '@': import.meta.dirname + '${folder}' }`
const config = (options) => `export default { ${options} }`

test.for(
  Object.entries({
    "test.alias in Vite's config": { files: { 'vite.config.mjs': config(`test: { ${alias()} }`) } },
    "a project in Vite's config": {
      files: { 'vite.config.mjs': config(`test: { projects: [{ test: { ${alias()} } }] }`) },
    },
    'a project in a file': {
      files: {
        'vitest.config.mjs': config("test: { projects: ['./vitest.unit.config.mjs'] }"),
        'vitest.unit.config.mjs': config(`resolve: { ${alias()} }`),
      },
    },
    'a project that extends a file': {
      files: {
        'vitest.config.mjs': config("test: { projects: [{ extends: './shared.mjs' }] }"),
        'shared.mjs': config(`resolve: { ${alias()} }`),
      },
    },
    'a config in another folder': {
      args: ['--config', 'config/unit.mjs'],
      files: { 'config/unit.mjs': config(`test: { ${alias('/../src')} }`) },
    },
  }),
)('Vitest with %s', ([, setup]) =>
  expectAgreement('vitest', setup, (specifier) => `import '${specifier}'\ntest('loads', () => {})`),
)
