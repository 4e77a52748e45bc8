import { expect, test } from 'vitest'
import { manifest } from '../support/cases.js'
import { fix } from '../support/lint.js'
import { expectPlantedFaults, ranges } from '../support/planted.js'
import { createProject } from '../support/project.js'

test('mocks, workers and JSDoc name files too', () =>
  expectPlantedFaults({
    ...manifest({ devDependencies: ranges('vitest') }),
    'b.js': '',
    'a.test.js': `
      vi.mock('./b'), vi.mock('made', () => ({})), vi.mock(import('./made.js'), () => ({}))
      vi.mock('./gone') // no-unresolved-exports
      jest.mock('./lost', () => ({})) // no-unresolved-exports
      jest.requireActual('./gone') // no-unresolved-exports`,
    'b.test.js': "test('a', () => { if (a) { vi.doUnmock('./gone') } }) // no-unresolved-exports",
    'a.js': `
      new Worker(new URL('./b.js', import.meta.url)), new URL('./report.txt', import.meta.url), import.meta.resolve('./')
      import { Worker as Thread } from 'node:worker_threads'
      new Thread(new URL('./b', import.meta.url))
      new SharedWorker(new URL('./gone.js', import.meta.url)) // no-unresolved-exports
      navigator.serviceWorker.register(new URL('./b', import.meta.url)) // require-js-extension
      /** @type {import('./gone.js').A} */`,
    'checked.js': "// @ts-check\n/** @import { A } from './gone.js' */ // no-unresolved-exports",
  }))

test('extension fixes reach them', async () => {
  const code =
    "/** @import { A } from './b%' */\n/** @type {import(\"./b%\").A} */\nvi.mock('./b%')\nimport.meta.resolve('./b%')"
  const project = createProject({
    ...manifest({ devDependencies: ranges('vitest') }),
    'b.js': '',
    'a.test.js': code.replaceAll('%', ''),
  })
  await fix(project, 'a.test.js', [
    { rules: { 'resolute/require-js-extension': ['error', { when: 'always' }] } },
  ])
  expect(project.read('a.test.js')).toBe(code.replaceAll('%', '.js'))
})
