import fc from 'fast-check'
import { expect, it } from 'vitest'
import { Disk } from '../../src/disk/disk.js'
import { manifestIn } from '../../src/packages/manifest.js'
import { packedFileMatcher } from '../../src/packages/published-files.js'
import { npm } from '../support/package-managers.js'
import { createProject } from '../support/project.js'

const all =
  `index.js cli.js other.js README.md .hidden.js old.orig lib/a.js lib/a.d.ts lib/deep/b.js lib/deep/index.js
  src/a.js src/lib/c.js`.split(/\s+/)
const entries = [
  'lib',
  './lib/',
  '/lib/*.js',
  'lib/**/*.js',
  'other.js',
  '!lib/deep',
  '**/*.js',
  '!src',
  'lib/*',
  '*.js',
  '!*.d.ts',
  'lib/deep/b.js',
  'LIB',
]
const lines = [
  'lib',
  '/lib',
  'deep/',
  '*.js',
  '!a.js',
  '!lib/a.js',
  'src/*',
  'index.js',
  '*.d.ts',
  '*',
  '!lib/',
]
const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 })
const ignoreFile = sometimes(fc.shuffledSubarray(lines, { maxLength: 3 }).map((chosen) => chosen.join('\n')))

const packages = fc.record({
  fields: fc.record({
    files: sometimes(fc.shuffledSubarray(entries, { maxLength: 3 })),
    main: sometimes(fc.constantFrom('index.js', './index.js', 'lib/a.js', './lib/deep/index.js', 'lib/deep')),
    bin: sometimes(fc.constantFrom('cli.js', { go: './src/a.js' })),
  }),
  ignores: fc.record({ '.gitignore': ignoreFile, '.npmignore': ignoreFile, 'lib/.gitignore': ignoreFile }),
})

it('agrees with npm pack', () => {
  // As members of one workspace, they are all packed by a single run of npm.
  const samples = fc.sample(packages, { seed: 1, numRuns: 60 })
  const project = createProject({ 'package.json': { workspaces: ['p*'] }, '.gitignore': 'other.js' })
  for (const [index, { fields, ignores }] of samples.entries()) {
    const files = [
      ...all.map((file) => [file, '']),
      ...Object.entries(ignores),
      ['package.json', { name: `p${index}`, version: '1.0.0', ...fields }],
    ]
    project.write(
      Object.fromEntries(
        files.filter(([, text]) => text !== undefined).map(([file, text]) => [`p${index}/${file}`, text]),
      ),
    )
  }
  const tarballs = Object.values(JSON.parse(npm(project, 'pack', '--dry-run', '--json', '--workspaces')))
  expect(tarballs).toHaveLength(samples.length)
  const disk = new Disk()
  for (const { name, files } of tarballs) {
    const isPacked = packedFileMatcher(disk, manifestIn(disk, project.path(name)))
    const packed = all.filter((file) => files.some(({ path }) => path === file))
    expect(all.filter(isPacked), JSON.stringify(samples[name.slice(1)])).toEqual(packed)
  }
})

it('takes a listed folder that is not built yet for one that is', () => {
  const project = createProject({ 'package.json': { files: ['dist'] } })
  const disk = new Disk()
  const isPacked = packedFileMatcher(disk, manifestIn(disk, project.root))
  expect(['dist/deep/a.js', 'out/a.js'].map(isPacked)).toEqual([true, false])
})
