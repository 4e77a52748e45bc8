import { expect, it } from 'vitest'
import { isPublished } from '../../src/packages/published-files.js'
import { npm } from '../support/package-managers.js'
import { createProject } from '../support/project.js'

const all = [
  'index.js',
  'cli.js',
  'other.js',
  'README.md',
  'lib/a.js',
  'lib/a.d.ts',
  'lib/deep/b.js',
  'src/a.js',
]

it.each([
  [['lib']],
  [['./lib/']],
  [['/lib/*.js']],
  [['lib/**/*.js', 'other.js']],
  [['lib', '!lib/deep']],
  [['**/*.js', '!src']],
  [['lib/*']],
  [['*.js']],
  [['lib', '!*.d.ts']],
  [[]],
])('agrees with npm pack on files: %j', (files) => {
  const manifest = { name: 'kit', version: '1.0.0', main: 'index.js', bin: { go: 'cli.js' }, files }
  const project = createProject({
    'package.json': manifest,
    ...Object.fromEntries(all.map((file) => [file, ''])),
  })
  const packed = JSON.parse(npm(project, 'pack', '--dry-run', '--json'))[0].files.map(({ path }) => path)
  expect(all.filter((file) => isPublished(manifest, file))).toEqual(
    all.filter((file) => packed.includes(file)),
  )
})
