import { expect, test } from 'vitest'
import { manifest } from '../../support/cases.js'
import { reports } from '../../support/lint.js'
import { ranges } from '../../support/planted.js'
import { createProject, tsconfig } from '../../support/project.js'
import { containing } from '../../support/reports.js'

test('a generator that has not run is named at every import that needs it', async () => {
  const page = "import '$app/state'\nimport type {} from './$types'\nimport '$lib/b'"
  const project = createProject({
    ...manifest({ devDependencies: ranges('@sveltejs/kit') }),
    ...tsconfig({}, { extends: './.svelte-kit/tsconfig.json' }),
    'src/lib/b.ts': '',
    'src/routes/a/+page.ts': page,
    'src/routes/b/+page.ts': page,
  })
  expect(await reports(project)).toEqual(containing(...Array(4).fill('Run `svelte-kit sync`')))
})

test('a submodule that is not checked out is named at every import', async () => {
  const files = {
    ...manifest(),
    '.gitmodules': '[submodule "suite"]\n\tpath = vendor/suite\n',
    'a.js': "import './vendor/suite/one.js'\nimport './vendor/suite/two.js'",
  }
  expect(await reports(createProject(files))).toEqual(
    containing(...Array(2).fill('git submodule update --init')),
  )
  const whole = createProject({ ...files, 'vendor/suite/one.js': '' })
  expect(await reports(whole)).toEqual(containing('there is no file at vendor/suite/two.js'))
})
