import { expect, test } from 'vitest'
import { manifest } from '../../support/cases.js'
import { reports } from '../../support/lint.js'
import { expectPlantedFaults, stubs } from '../../support/planted.js'
import { createProject, tsconfig } from '../../support/project.js'
import { containing } from '../../support/reports.js'

test('a load whose failure is caught is optional, unless it is a near miss', () =>
  expectPlantedFaults({
    ...manifest({ type: undefined }),
    ...stubs('hoisted'),
    'settings.js': '',
    'a.js': `try {
      require('./build/addon.node'), require('absent'), require('hoisted')
      require('./setings.js') // no-unresolved-exports
      import('./not-awaited.js') // no-unresolved-exports
    } catch {}
    import('absent').catch(() => {})`,
  }))

test('`@ts-ignore` excuses an import of types, and not one that runs', async () => {
  const code = "// @ts-ignore\nexport type A = import('types').A\n// @ts-ignore\nimport 'code'"
  const project = createProject({ ...manifest(), ...tsconfig({ module: 'nodenext' }), 'a.ts': code })
  expect(await reports(project, 'a.ts')).toEqual(containing('"code"'))
})

test('types are not looked for where tsc is told to check nothing', () =>
  expectPlantedFaults({
    ...manifest(),
    'generated.d.ts': "// @ts-nocheck\n\nimport 'gone'",
    'written.d.ts': "import 'gone' // no-unresolved-exports",
  }))

test('an import that a test expects to fail is not reported', () =>
  expectPlantedFaults({
    ...manifest(),
    'test/a.js': [
      "await expect(() => import('./missing.js')).rejects.toThrow()",
      "expect(() => import('./missing.js')).to.be.rejected",
      "expect(() => import('./missing.js')).not.toThrow() // no-unresolved-exports",
      "await assert.rejects(import('not-there'))",
      "await expect(import('./missing.js')).resolves.toBeDefined() // no-unresolved-exports",
    ].join('\n'),
  }))
