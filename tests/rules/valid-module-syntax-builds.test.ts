// What each build leaves of the other module system. tests/real-tools/builds runs such programs.
import { expect, test } from 'vitest'
import { app } from '../support/apps.js'
import { reports } from '../support/lint.js'
import { createProject } from '../support/project.js'

const uses = {
  __dirname: 'export const a = __dirname.length',
  require: "export const a = require('node:os')",
  'import.meta.url': 'export const a = import.meta.url.length',
  await: 'export const a = await 1',
}
const bundle = 'esbuild src/main.ts --bundle --platform=node --outfile=dist/main.js'

test.each([
  ['module', { start: 'tsx src/main.ts' }, ['__dirname', 'require']],
  ['commonjs', { start: 'tsx src/main.ts' }, ['await']],
  ['module', { build: `${bundle} --format=esm` }, ['__dirname', 'require']],
  ['module', { build: `${bundle} --format=esm --banner:js="const require = make()"` }, ['__dirname']],
  ['commonjs', { build: bundle }, ['import.meta.url', 'await']],
  ['module', { build: 'tsup src/main.ts --format esm --shims' }, ['require']],
  ['module', { build: 'tsdown src/main.ts' }, ['__dirname']],
])('with type %s and %j', async (type, scripts, failing) => {
  const reported = []
  for (const [name, code] of Object.entries(uses)) {
    const files = {
      ...app({ type, scripts: { start: 'node dist/main.js', ...scripts } }),
      'src/main.ts': code,
    }
    if ((await reports(createProject(files))).length > 0) reported.push(name)
  }
  expect(reported).toEqual(failing)
})

test.each([
  ["require.context('./icons')", 1],
  ["if (typeof require === 'function') require.context('./icons')", 0],
  ['export const onServer = () => __dirname', 0],
])('in the page of a Vite app: %s', async (code, count) => {
  const project = createProject({
    ...app({ scripts: { dev: 'vite', build: 'vite build' } }),
    'index.html': '<script type="module" src="/main.js"></script>',
    'main.js': code,
  })
  expect(await reports(project)).toHaveLength(count)
})
