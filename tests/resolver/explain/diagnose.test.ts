import { expect, test } from 'vitest'
import { empty, manifest } from '../../support/cases.js'
import { reports } from '../../support/lint.js'
import { createProject } from '../../support/project.js'
import { containing } from '../../support/reports.js'

test.each([
  ["import './parts'", empty('parts/b.js'), 'parts is a folder without an index file'],
  ["import './a#b.js'", empty('a#b.js'), 'Write "./a%23b.js"'],
  ["import './Card'", empty('vite.config.js', 'Card.vue'), 'Write "./Card.vue"'],
  ["import './orm/b.js'", { '.gitignore': 'orm' }, 'probably generated'],
  ["import 'shared/b.js'", {}, 'If it is an alias, configure it.'],
  ["import '@components/b'", {}, 'If it is an alias, configure it.'],
  ["import 'billing'", empty('src/billing/b.js'), 'If it is an alias, configure it.'],
])('the cause of %s is named', async (code, files, text) => {
  expect(await reports(createProject({ ...manifest(), ...files, 'a.js': code }), 'a.js')).toEqual(
    containing(text),
  )
})

test('a path with backslashes gets the extension of the output too', async () => {
  const project = createProject({
    ...manifest(),
    'tsconfig.json': { compilerOptions: { module: 'nodenext', jsx: 'preserve', outDir: 'dist' } },
    'a.ts': String.raw`import '.\\card.js'`,
    ...empty('card.tsx'),
  })
  expect(await reports(project)).toEqual(containing('Write "./card.jsx"'))
})
