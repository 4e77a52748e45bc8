import { test } from 'vitest'
import { manifest } from '../../support/cases.js'
import { expectPlantedFaults, ranges } from '../../support/planted.js'
import { installed, tsconfig } from '../../support/project.js'

const app = (options = {}, rest = {}) => ({
  'package.json': { name: 'app', type: 'module' },
  ...tsconfig({ module: 'preserve', noEmit: true, ...options }, rest),
})
const declaring = (name) => `declare module '${name}' {}\n`
const onlyDeclared = {
  'src/a.ts': "import 'virtual:declared'\nimport 'virtual:other' // no-unresolved-exports",
}

test("the project's own declarations count", () =>
  expectPlantedFaults({ ...app(), ...onlyDeclared, 'types/deep/env.d.ts': declaring('virtual:declared') }))

test('those that the project leaves out do not', () =>
  expectPlantedFaults({
    ...app({}, { include: ['src'] }),
    ...onlyDeclared,
    'src/env.d.ts': declaring('virtual:declared'),
    'elsewhere/env.d.ts': declaring('virtual:other'),
  }))

test('a comment declares nothing', () =>
  expectPlantedFaults({
    ...app(),
    ...onlyDeclared,
    'env.d.ts': `${declaring('virtual:declared')}// ${declaring('virtual:other')}`,
  }))

test('an augmentation declares nothing', () =>
  expectPlantedFaults({
    ...app(),
    'src/a.ts': "import 'augmented' // no-unresolved-exports",
    'env.d.ts': `export {}\n${declaring('augmented')}`,
  }))

test('references are followed through packages and round cycles', () =>
  expectPlantedFaults({
    ...app(),
    ...onlyDeclared,
    'env.d.ts': '/// <reference types="plugin/client" />',
    ...installed(
      'plugin',
      {},
      {
        'client.d.ts': '/// <reference path="./modules.d.ts" />',
        'modules.d.ts': `/// <reference path="./client.d.ts" />\n${declaring('virtual:declared')}`,
      },
    ),
  }))

test('a reference is read as tsc reads it, and so is `export *`', () =>
  expectPlantedFaults({
    ...app(),
    ...onlyDeclared,
    'env.d.ts': "  /// <reference preserve='true' types='plugin' />",
    ...installed(
      'plugin',
      {},
      {
        'index.d.ts': "export * from './inner'",
        'inner.d.ts': '/// <reference path="./modules" />\nexport {}',
        'modules.d.ts': declaring('virtual:declared'),
      },
    ),
  }))

const typePackages = {
  ...installed('@types/declared', {}, { 'index.d.ts': declaring('virtual:declared') }),
  ...installed('@types/other', {}, { 'index.d.ts': declaring('virtual:other') }),
}

test('`types` picks the packages that count', () =>
  expectPlantedFaults({ ...app({ types: ['declared'] }), ...onlyDeclared, ...typePackages }))

test.each([
  ['5.9.0', ''],
  ['6.0.0', ' // no-unresolved-exports'],
])('without `types`, TypeScript %s decides whether all of @types counts', (version, report) =>
  expectPlantedFaults({
    ...app(),
    ...typePackages,
    ...installed('typescript', { version }),
    'src/a.ts': `import 'virtual:declared'${report}\nimport 'virtual:absent' // no-unresolved-exports`,
  }),
)

test('`types` is looked up in `typeRoots`', () =>
  expectPlantedFaults({
    ...app({ typeRoots: ['./typings'], types: ['declared'] }, { include: ['src'] }),
    ...onlyDeclared,
    'typings/declared/index.d.ts': declaring('virtual:declared'),
  }))

test('a wildcard covers names, and never a missing file', () =>
  expectPlantedFaults({
    ...app({ paths: { '@/*': ['./src/*'] } }),
    'env.d.ts': declaring('*.css') + declaring('~icons/*'),
    'src/a.ts': `
      import 'uno.css'
      import '~icons/home'
      import './gone.css' // no-unresolved-exports
      import '@/gone.css' // no-unresolved-exports`,
  }))

test("a dependency's own types cover names that no package could have", () =>
  expectPlantedFaults({
    ...app(),
    'package.json': { name: 'app', type: 'module', devDependencies: { framework: '1' } },
    ...installed(
      'framework',
      {},
      {
        'index.js': '',
        'index.d.ts': '/// <reference path="./modules.d.ts" />\nexport {}',
        'modules.d.ts': declaring('@route-plan') + declaring('belt'),
      },
    ),
    'src/a.ts': `
      import 'framework'
      import '@route-plan'
      import '@route-plans' // no-unresolved-exports
      import 'belt' // no-unresolved-exports`,
  }))

test('ambient modules come from sources, their references, and declarations beside a .ts twin', () =>
  expectPlantedFaults({
    ...manifest({ dependencies: ranges('kit') }),
    ...tsconfig({ module: 'preserve', types: ['host'] }, { include: ['src'] }),
    ...installed('host', {}, { 'index.ts': 'export {}', 'index.d.ts': "declare module 'host:a' {}" }),
    ...installed(
      'kit',
      { exports: './index.js' },
      { 'index.js': '', 'index.d.ts': "declare module 'kit/inner' {}" },
    ),
    'types/b.d.ts': "declare module 'b' {}",
    'src/globals.ts': "/// <reference path='../types/b.d.ts' />\ndeclare module 'c' {}",
    'src/a.ts':
      "import 'host:a'\nimport 'b'\nimport 'c'\nimport type {} from 'kit/inner'\nimport 'd' // no-unresolved-exports",
  }))
