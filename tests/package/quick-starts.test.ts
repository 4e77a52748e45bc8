// The install commands and configs of the docs, as they are written there, with the packed plugin.
import fs from 'node:fs'
import { beforeAll, expect, test } from 'vitest'
import { codeBlocks, readPage, sectionOf } from '../docs/markdown.js'
import { findings, runNode } from '../support/hosts.js'
import { createProject, tsconfig } from '../support/project.js'
import { manifest, npmOnline, pack } from './consumer.js'

const guide = (heading) => sectionOf('docs/getting-started.md', heading)
const packagesOf = (section) => /npm install --save-dev (.*)/.exec(section)[1].split(' ')

let archive

beforeAll(() => {
  archive = pack()
})

function setUp(section, files, packages = packagesOf(section)) {
  const project = createProject({ ...files, 'eslint.config.js': codeBlocks(section, 'js')[0] })
  const specs = packages.map((name) =>
    name === manifest.name ? archive : `${name}@${manifest.devDependencies[name]}`,
  )
  npmOnline(project, 'install', '--save-dev', ...specs)
  return project
}

const eslint = (project, ...args) => runNode(project, ['node_modules/eslint/bin/eslint.js', ...args])
const lint = (project) => findings(project, JSON.parse(eslint(project, '--format', 'json', '.')))

const app = { name: 'app', private: true, type: 'module' }
const compiled = {
  'package.json': { ...app, scripts: { build: 'tsc', start: 'node dist/main.js' } },
  ...tsconfig({ module: 'preserve', rootDir: 'src', outDir: 'dist' }, { include: ['src'] }),
  'src/main.ts': "import { now } from './clock'\nnow()\n",
  'src/clock.ts': 'export const now = () => Promise.resolve(12)\n',
}

test('the README', () => {
  expect(lint(setUp(readPage('README.md'), compiled))).toEqual(["src/main.ts require-js-extension './clock'"])
})

test('JavaScript with JSX', () => {
  const project = setUp(guide('JavaScript with JSX'), {
    'package.json': { ...app, scripts: { build: 'vite build' }, dependencies: { ignore: '*' } },
    'src/main.jsx': "import { Pad } from './Pad'\nimport './gone.css'\nconsole.log(<Pad />)\n",
    'src/Pad.jsx': 'export const Pad = () => <p>{document.title}</p>\n',
    'dist/main.js': "import './gone.js'\n",
  })
  expect(lint(project)).toEqual([
    'package.json dependency-checks "ignore"',
    "src/main.jsx no-unresolved-exports './gone.css'",
  ])
})

test('TypeScript', () => {
  expect(lint(setUp(guide('TypeScript'), compiled))).toEqual([
    'src/main.ts @typescript-eslint/no-floating-promises now()',
    "src/main.ts require-js-extension './clock'",
  ])
})

test('a monorepo that is not built, adopted with bulk suppressions', () => {
  const library = (name) => ({
    [`packages/${name}/package.json`]: {
      name,
      version: '1.0.0',
      type: 'module',
      exports: './dist/index.js',
      scripts: { build: 'tsc' },
    },
    [`packages/${name}/tsconfig.json`]: {
      compilerOptions: { module: 'nodenext', rootDir: 'src', outDir: 'dist' },
    },
  })
  const source = 'packages/shop/src/index.ts'
  const project = setUp(guide('A monorepo'), {
    'package.json': { ...app, workspaces: ['packages/*'] },
    ...library('shop'),
    ...library('units'),
    'packages/units/src/index.ts': 'export const gram = 1\n',
    [source]: "export { gram } from 'units'\nimport './gone.js'\n",
  })
  expect(lint(project)).toEqual([
    'packages/shop/package.json no-extraneous-dependencies "name"',
    `${source} no-extraneous-dependencies 'units'`,
    `${source} no-unresolved-exports './gone.js'`,
  ])

  const [record, prune] = codeBlocks(guide('Adopt it in a large repository'), 'sh')
  const run = (block) =>
    [...block.matchAll(/npx eslint (.*)/g)].map(([, args]) => eslint(project, ...args.split(' ')))
  run(record)
  expect(lint(project)).toEqual([])
  expect(JSON.parse(project.read('eslint-suppressions.json'))).toEqual({
    [source]: { 'resolute/no-unresolved-exports': { count: 1 } },
  })

  fs.appendFileSync(project.path(source), "import './lost.js'\n")
  expect(lint(project)).toHaveLength(2)

  project.write({ [source]: "export { gram } from 'units'\n" })
  expect(() => lint(project)).toThrow('--prune-suppressions')
  run(prune)
  expect(lint(project)).toEqual([])
})

test('Vite with Vue or Svelte', () => {
  const script = '<script lang="ts">\nimport "@/clock"\nimport "@/gone"\nlet a: number\n</script>\n'
  const files = {
    'package.json': app,
    'vite.config.js': "export default { resolve: { alias: { '@': `${import.meta.dirname}/src` } } }\n",
    'src/clock.ts': 'export const now: number = 12\n',
    'src/A.vue': script,
    'src/B.svelte': script,
  }
  const packages = [...packagesOf(guide('TypeScript')), 'vue-eslint-parser', 'svelte-eslint-parser', 'svelte']
  expect(lint(setUp(sectionOf('docs/recipes.md', 'Vite with Vue or Svelte'), files, packages))).toEqual([
    'src/A.vue no-unresolved-exports "@/gone"',
    'src/B.svelte no-unresolved-exports "@/gone"',
  ])
})
