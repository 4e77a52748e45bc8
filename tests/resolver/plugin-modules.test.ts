import { test } from 'vitest'
import { manifest } from '../support/cases.js'
import { expectPlantedFaults, ranges } from '../support/planted.js'
import { installed, tsconfig } from '../support/project.js'

test("a plugin's module in TypeScript may do without a declaration, as tsc is told to let it", () =>
  expectPlantedFaults({
    ...manifest({ scripts: { dev: 'vite' } }),
    'src/a.ts':
      "// @ts-expect-error\n// From a plugin.\nimport 'state:nav'\nimport 'state:other' // no-unresolved-exports",
  }))

test("paths that lead to declarations alone declare a plugin's module", () =>
  expectPlantedFaults({
    ...manifest({ scripts: { dev: 'vite' } }),
    ...tsconfig({ module: 'preserve', paths: { '#virtual/*': ['./types/*'], '@/*': ['./types/*'] } }),
    'types/routes.d.ts': 'export const routes: string[]',
    'a.ts': "import '#virtual/routes'\nimport '@/routes' // no-unresolved-exports",
  }))

test("a subpath that a plugin's package offers only as types is the plugin's to answer", () => {
  const typesOnly = [{ exports: { './messages': { types: './messages.d.ts' } } }, { 'messages.d.ts': '' }]
  return expectPlantedFaults({
    ...manifest({ scripts: { dev: 'vite' }, dependencies: ranges('unplugin-words', 'words') }),
    ...installed('unplugin-words', ...typesOnly),
    ...installed('words', ...typesOnly),
    'a.js': "import 'unplugin-words/messages'\nimport 'words/messages' // no-unresolved-exports",
  })
})
