import { test } from 'vitest'
import { missing, source } from '../../support/apps.js'
import { manifest } from '../../support/cases.js'
import { expectPlantedFaults } from '../../support/planted.js'
import { tsconfig } from '../../support/project.js'

const remote = source('jsr:@std/assert', 'npm:kit@1', missing('./gone.ts'))

test('beside a package that is built for Node, it has what its tasks start', () =>
  expectPlantedFaults({
    ...manifest({ type: undefined, main: 'out/mod.js', scripts: { build: 'tsc' } }),
    ...tsconfig({ module: 'node16', outDir: 'out' }, { include: ['src'] }),
    'deno.json': {
      tasks: {
        test: 'deno test --parallel ./test/',
        check: 'deno test checks',
        bench: 'deno bench timings/',
        bundle: { command: 'cd bundling && deno -RW web.ts' },
      },
    },
    'src/mod.ts': missing('jsr:@std/assert'),
    'test/a.test.ts': remote,
    'test/deep/helper.ts': remote,
    'checks/a.ts': remote,
    'timings/a.ts': remote,
    'bundling/web.ts': remote,
  }))

test('a config that a command names', () =>
  expectPlantedFaults({
    ...manifest({
      main: 'index.js',
      scripts: { start: 'deno run -c config/app.json --import-map map.js.json run/a.ts' },
    }),
    'config/app.json': { imports: { '@/': '../lib/' } },
    'map.js.json': { imports: { kit: 'npm:kit' } },
    'lib/b.ts': '',
    'run/a.ts': source('@/b.ts', 'kit', missing('@/gone.ts')),
  }))

test.each([
  ['{ "unstable": ["sloppy-imports"] }', './b'],
  ['{ "tasks": { "start": "deno run --sloppy-imports a.ts" } }', './b'],
  ['{ /* "unstable": ["sloppy-imports"] */ }', "import './b' // require-js-extension"],
])('sloppy imports under %s', (config, line) =>
  expectPlantedFaults({ 'deno.jsonc': config, 'a.ts': source(line, missing('./gone.ts')), 'b.ts': '' }),
)
