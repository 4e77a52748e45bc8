import { manifest } from '../../support/cases.js'
import { installed, tsconfig } from '../../support/project.js'
import { testRule } from '../../support/rule-tester.js'

const shapes = 'export const square = 4\nexport interface Shape {}\nexport const enum Kind { Flat }'
const under = (start, code, files = {}) => ({
  name: `${start}: ${code}`,
  files: {
    ...manifest({ private: true, type: 'commonjs', scripts: { start } }),
    ...tsconfig({ module: 'commonjs' }),
    'shapes.ts': shapes,
    'index.ts': "export * from './shapes'",
    ...files,
  },
  file: 'main.ts',
  code,
})
const misspelt = "import { absent } from './index'\nabsent.toFixed()"
const bundle = 'esbuild main.ts --bundle --outdir=dist'

const mocking = (runner, code, files = {}) => ({
  name: `${code} ${Object.keys(files)}`,
  files: {
    ...manifest({ type: 'module', scripts: { test: runner } }),
    ...installed('kit', { type: 'module' }, { 'index.js': 'export const read = 1' }),
    'disk.js': 'export const read = 1',
    'index.js': "export * from './disk.js'",
    ...files,
  },
  file: 'a.test.js',
  code,
})
const mock = 'export const extra = 1'
const takingExtra = "import { extra } from './disk.js'\n"

testRule('no-unresolved-names', {
  valid: [
    under('ts-node main.ts', misspelt),
    under(bundle, "import { Shape, Kind, unused } from './index'\nconst shape: Shape = Kind.Flat"),
    under(bundle, "import { Shape } from './index'\nconst Shape = 1\nconsole.log(Shape)"),
    under(bundle, "import * as all from './index'\n// @ts-expect-error It is gone.\nconsole.log(all.absent)"),
    under('ts-node -T main.ts', misspelt, { 'index.ts': 'export interface Shape {}\nexport = make()' }),
    under('ts-node -T main.ts', misspelt, { 'index.ts': 'export const a = 1\nexports.absent = 1' }),
    mocking('vitest', `${takingExtra}vi.mock('./disk')`, { '__mocks__/disk.js': mock }),
    mocking('vitest', "import { extra } from './index.js'\nvi.mock('./disk.js')", {
      '__mocks__/disk.js': mock,
    }),
    mocking('jest', `${takingExtra}jest.mock('./disk.js', () => ({ extra: 1 }))`),
    mocking('jest', "import { extra } from 'kit'", { '__mocks__/kit.js': mock }),
  ],
  invalid: [
    under(bundle, misspelt),
    under(bundle, "import * as all from './index'\nall.absent.toFixed()"),
    under('tsx main.ts', misspelt),
    under('ts-node --transpile-only main.ts', misspelt),
    mocking('vitest', `${takingExtra}vi.mock('./disk.js')`),
  ].map((test) => ({ ...test, errors: [{ messageId: 'module' }] })),
})
