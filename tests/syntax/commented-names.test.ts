// A name counts in a string or an import, and not in a comment.
import { expect, test } from 'vitest'
import { app } from '../support/apps.js'
import { manifest } from '../support/cases.js'
import { reports } from '../support/lint.js'
import { createProject, installed } from '../support/project.js'
import { onManifests } from '../support/reports.js'

const library = (files) => ({
  ...manifest({ version: '1.0.0', main: 'index.js', dependencies: { host: '*', kit: '*' } }),
  ...installed('host'),
  ...installed('kit'),
  'index.js': "import 'host'",
  ...files,
})
const optionalPeer = { peerDependencies: { kit: '*' }, peerDependenciesMeta: { kit: { optional: true } } }

test.each([
  ['a source', (line) => ({ 'a.js': `const quote = /'/; ${line}` })],
  ['a source with a pattern like a comment', (line) => ({ 'a.js': `const any = /[/*]/\n${line}` })],
  ['a component', (line) => ({ 'a.vue': `<script>\n${line}\n</script>` })],
  ['a package with an optional peer', (line) => installed('host', optionalPeer, { 'index.js': line })],
])('a dependency that %s names', async (_, filesWith) => {
  const unused = async (line) =>
    (await onManifests(library(filesWith(line)))).filter((text) => text.includes('"kit"'))
  expect(await unused("load('kit')")).toEqual([])
  expect(await unused("// load('kit')")).toHaveLength(1)
})

test.each([
  ['.mocharc.yml', 'require: tsx', '# require: tsx\nspec: test/loader.spec.js'],
  ['.mocharc.cjs', "exports.require = ['tsx']", "// exports.require = ['tsx']\nexports.bail = true"],
  ['setup.cjs', "require('@babel/register')", "// require('@babel/register')"],
])("Mocha's hook in %s", async (file, hooked, plain) => {
  const files = {
    ...app({ scripts: { test: 'mocha -r ./setup.cjs' } }),
    'test/a.spec.js': "import './b'",
    'test/b.js': '',
  }
  const lint = (text) => reports(createProject({ ...files, [file]: text }), 'test')
  expect(await lint(hooked)).toEqual([])
  expect(await lint(plain)).toHaveLength(1)
})
