import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { limits } from '../../src/limits.js'
import { complexityFault } from '../../src/syntax/parsing/complexity.js'
import { empty, manifest } from '../support/cases.js'
import { runCapped } from '../support/child.js'
import { createProject, installed } from '../support/project.js'
import { deepSources } from './deep-sources.js'

async function lintCapped(project, ...files) {
  const { messages, peakMegabytes } = await runCapped('lint', project.root, ...files)
  // The cap on the heap does not cover what the native libraries take.
  expect(peakMegabytes).toBeLessThan(1024)
  return messages
}
const importing = (specifiers) => specifiers.map((specifier) => `import '${specifier}'\n`).join('')
const nestedExports = (depth) => `{"exports":${'{"node":'.repeat(depth)}"./index.js"${'}'.repeat(depth)}}`

test('specifiers', async () => {
  const longest = `${'./'.repeat(limits.specifierLength / 2 - 2)}b.js`
  const specifiers = [longest, `./${'a/'.repeat(2000)}b`, `./${'a/'.repeat(40_000)}b`, 'a'.repeat(1e6)]
  const project = createProject({
    ...manifest(),
    'b.js': '',
    'a.js': importing(specifiers),
    'all.json': specifiers,
  })
  const messages = await lintCapped(project, 'a.js')
  const tooLong = expect.stringContaining('longer than the limit of 4096 characters')
  expect(messages).toEqual([expect.stringContaining('there is no file'), tooLong, tooLong])
  expect(messages.join().length).toBeLessThan(2000)
  expect(await runCapped('resolve', project.path('all.json'))).toEqual([true, false, false, false])
})

test('the depth of exports, the size of a manifest, and a path that a manifest makes too long', async () => {
  const manifests = {
    deepest: nestedExports(limits.exportsDepth),
    deep: nestedExports(200_000),
    truncated: nestedExports(200_000).slice(0, -1),
    large: `{}${' '.repeat(limits.fileBytes)}`,
    far: { main: `${'a/'.repeat(40_000)}b` },
    'far-target': { exports: `./${'a/'.repeat(40_000)}b.js` },
  }
  const names = Object.keys(manifests)
  const project = createProject({
    ...manifest({ dependencies: Object.fromEntries(names.map((name) => [name, '1'])) }),
    'a.js': importing(names),
    'all.json': names,
  })
  for (const name of names)
    project.write(
      installed(
        name,
        {},
        { 'package.json': manifests[name], ...empty(name === 'far' ? 'other.js' : 'index.js') },
      ),
    )
  expect(await lintCapped(project, 'a.js')).toEqual(
    [
      'deeper than the limit of 100',
      'nested too deeply',
      'larger than the limit of 16 MB',
      'no entry file',
      'which is missing',
    ].map((text) => expect.stringContaining(text)),
  )
  expect(await runCapped('resolve', project.path('all.json'))).toEqual([
    true,
    false,
    false,
    false,
    false,
    false,
  ])
})

test.each([
  ['a chain within the limit', limits.extendedConfigs - 1, 1, []],
  ['a long chain', 3000, 1, [expect.stringContaining('more configs than the limit of 200')]],
  ['bases that double at each step', 60, 2, [expect.stringContaining('more configs than the limit of 200')]],
])('extends: %s', async (_, length, width, expected) => {
  const name = (index) => (index === 0 ? 'tsconfig.json' : `${index}.json`)
  const chain = Array.from({ length }, (_, index) => [
    name(index),
    { extends: Array(width).fill(`./${name(index + 1)}`) },
  ])
  const project = createProject({
    ...Object.fromEntries(chain),
    [name(length)]: { compilerOptions: width === 1 ? { paths: { b: ['./b.ts'] } } : {} },
    'b.ts': '',
    'a.ts': importing(['b', './b.js']),
  })
  expect(await lintCapped(project, 'a.ts')).toEqual(expected)
})

describe('sources that are read but not linted', () => {
  /** The greatest depth at which a shape is still handed to the parser. */
  function deepestAccepted(shape) {
    let [accepted, refused] = [1, 100_000]
    while (refused - accepted > 1) {
      const depth = (accepted + refused) >> 1
      if (complexityFault(shape(depth))) refused = depth
      else accepted = depth
    }
    return accepted
  }

  test.each(Object.keys(deepSources))('%s: accepted when deep, refused when extreme', (name) => {
    expect(complexityFault(deepSources[name](150))).toBeUndefined()
    expect(complexityFault(deepSources[name](100_000))).toContain('deeper than the limit')
  })

  test('no shape takes the process down, on either side of the limit', async () => {
    // Whether `export { a } from` loads a package depends on the declarations, so they are parsed.
    const sources = Object.entries(deepSources).flatMap(([name, shape]) =>
      [deepestAccepted(shape), 100_000].map((depth) => [
        name.includes('JSX') ? 'index.tsx' : 'index.ts',
        shape(depth),
      ]),
    )
    const project = createProject({
      ...manifest(),
      'a.ts': [...sources.keys(), 'plain'].map((id) => `export { a as a${id} } from 'p${id}'\n`).join(''),
      ...installed('pplain', {}, { 'index.js': '', 'index.ts': 'export type a = 1' }),
    })
    for (const [id, [file, text]] of sources.entries())
      project.write(installed(`p${id}`, {}, { 'index.js': '', [file]: text }))
    const messages = await lintCapped(project, 'a.ts')
    expect(messages).toHaveLength(sources.length)
  })

  test('the rules that read a whole package survive the same, and long chains of modules', async () => {
    const length = 5000
    const chain = Array.from({ length }, (_, index) => [
      `chain/${index}.js`,
      `export * from './${index + 1}.js'`,
    ])
    const project = createProject({
      ...manifest({ exports: './a.js' }),
      ...Object.fromEntries(chain),
      [`chain/${length}.js`]: 'export const last = 1',
      'deep.js': `export const deep = 1;${deepSources.callbacks(100_000)}`,
      'deep.cjs': `exports.deep = 1;${deepSources.templates(100_000)}`,
      'large.js': `export const large = 1${' '.repeat(limits.fileBytes)}`,
      'a.js':
        "import { last } from './chain/0.js'; import { deep } from './deep.js'; import { deep as d } from './deep.cjs'; import { large } from './large.js'",
      'a.ts': "export { last } from './chain/0.js'",
      'unused.js': 'export const unused = 1',
    })
    expect(
      await lintCapped(project, 'a.js', 'a.ts', 'unused.js', `chain/${length}.js`, 'package.json'),
    ).toEqual([expect.stringContaining('Nothing imports the export "unused"')])
  })

  test.each(
    Object.entries({
      'statements without semicolons': 'const a = b ? c.d(1) : e < f\n',
      functions: 'function f() {}',
      'methods that return nothing': 'f(): void\n',
      'comments with brackets': '// 1) or (2 [\n/* { */\n',
      'strings, templates and regular expressions with brackets': 'f("(", `[${a}{`, /[(]\\(/);',
      cases: 'case 1: ',
      elements: '<b>c</b>, <br/>',
    }),
  )('a long run of %s is not deep', (_, piece) => {
    expect(complexityFault(piece.repeat(20_000))).toBeUndefined()
  })

  test('a long union is not deep', () => {
    expect(complexityFault(`export type Icon = ${"\n  | 'name'".repeat(20_000)}`)).toBeUndefined()
  })

  test('the sources of large installed packages are accepted', () => {
    const files = ['typescript/lib', 'prettier/plugins', 'svelte/compiler', '@types/node'].flatMap(
      (folder) => {
        const directory = path.resolve('node_modules', folder)
        return fs
          .readdirSync(directory)
          .filter((name) => /\.m?[jt]s$/.test(name))
          .map((name) => path.join(directory, name))
      },
    )
    expect(files.length).toBeGreaterThan(100)
    expect(files.filter((file) => complexityFault(fs.readFileSync(file, 'utf8')))).toEqual([])
  })
})
