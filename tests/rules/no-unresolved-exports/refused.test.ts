import { describe, expect, test } from 'vitest'
import { builders, isRefusal, refusalsIn } from '../../support/browser-apps.js'
import { eslintFor } from '../../support/lint.js'
import { createProject, link, tsconfig } from '../../support/project.js'

const refusals = (files, blocks = []) => refusalsIn(createProject(files), blocks)

describe.each(Object.entries(builders))('%s', (builder, { base, apps }) => {
  test.each(apps)('$name', async ({ files, failsIn }) => {
    expect(await refusals({ ...base, ...files })).toHaveLength(failsIn.includes(builder) ? 1 : 0)
  })
})

const fs = "import { readFileSync } from 'fs'\nexport const read = () => readFileSync('a')"
const clientPart = (from) => `'use client'\nimport { read } from '${from}'\nexport default () => read()`
const next = {
  ...builders.Turbopack.base,
  'app/page.jsx': "export { default } from './Basket'",
  'app/Basket.jsx': clientPart('../lib/shop'),
  'lib/shop.js': "export * from './disk'",
  'lib/disk.js': fs,
}

describe('the message', () => {
  test('has the chain from the nearest client file', async () => {
    expect(await refusals(next)).toEqual([
      'Next.js has no Node builtin "fs" for the browser, and browser code imports this file: ../app/Basket.jsx → shop.js → disk.js. Move the code that needs it to a module that only the server imports.',
    ])
  })

  test('has none where the file is the client file', async () => {
    expect(await refusals({ ...next, 'app/Basket.jsx': "'use client'\nimport 'server-only'" })).toEqual([
      'Next.js allows "server-only" only in server code of the App Router, and this file is browser code. Move what the browser needs to a module without this import.',
    ])
  })

  test('names the directive that client code needs', async () => {
    expect(await refusals({ ...next, 'app/Basket.jsx': "import 'client-only'" })).toEqual([
      'Next.js allows "client-only" only in client code, and server code imports this file: page.jsx → Basket.jsx. Import it from a file that starts with "use client".',
    ])
  })
})

test.each([
  ['a directive in a comment', { 'app/Basket.jsx': clientPart('../lib/shop').replace(/^/, '// ') }],
  [
    'an import that is only used as a type',
    {
      ...tsconfig({ isolatedModules: true }),
      'lib/shop.js': "export * from './typed'",
      'lib/typed.ts': "import { read as inner } from './disk'\nexport const read: typeof inner = () => 1",
    },
  ],
  [
    'an import that the bundler is told to ignore',
    { 'lib/shop.js': "export const read = () => import(/* webpackIgnore: true */ './disk')" },
  ],
  [
    'a constant that holds a check of window',
    {
      'lib/shop.js':
        "const isServer = typeof window === 'undefined'\nexport const read = () => isServer && import('./disk')",
    },
  ],
  ['a file that does not parse', { 'lib/shop.js': "export * from './disk'\nconst a = <b>{</b>" }],
  [
    'an alias for Turbopack',
    {
      'next.config.js': "module.exports = { turbopack: { resolveAlias: { fs: { browser: './empty.js' } } } }",
    },
  ],
  [
    'an unknown wrapper of the config',
    { 'next.config.js': "module.exports = require('shims').withShims({})" },
  ],
  [
    'one around a known wrapper',
    { 'next.config.js': "module.exports = require('shims').withShims(require('@next/mdx')()({}))" },
  ],
  ['a config that cannot be read', { 'next.config.js': "module.exports = require('shared-config')" }],
  [
    'a condition for the browser',
    {
      'package.json': {
        ...next['package.json'],
        imports: { '#disk': { browser: './lib/web.js', default: './lib/disk.js' } },
      },
      'lib/shop.js': "export * from '#disk'",
      'lib/web.js': '',
    },
  ],
])('nothing is reported through %s', async (_, files) => {
  expect(await refusals({ ...next, ...files })).toEqual([])
})

test.each([
  ['config.resolve.fallback = { ...config.resolve.fallback, fs: false }', 0],
  ["config.plugins.push(new (require('polyfills'))())", 0],
  ["require('polyfills').addTo(config)", 0],
  ['config.resolve.fallback = { net: false }', 1],
])("Next's webpack function: %s", async (change, count) => {
  const config = `module.exports = { webpack(config, { isServer }) { if (!isServer) ${change}; return config } }`
  expect(
    await refusals({ ...next, ...builders['Next with webpack'].base, 'next.config.js': config }),
  ).toHaveLength(count)
})

test('a chain leads into a package of the workspace', async () => {
  const inApp = Object.entries({ ...next, 'lib/shop.js': "export * from 'store'" }).map(([name, text]) => [
    `web/${name}`,
    text,
  ])
  const found = await refusals({
    ...Object.fromEntries(inApp),
    'package.json': { private: true, workspaces: ['web', 'store'] },
    'web/package.json': { ...next['package.json'], dependencies: { store: '*' } },
    'store/package.json': { name: 'store', private: true, exports: './index.js' },
    'store/index.js': fs,
    'node_modules/store': link('store'),
  })
  expect(found).toEqual([expect.stringContaining('../web/app/Basket.jsx → ../web/lib/shop.js → index.js')])
})

test('the text in the editor counts, not the saved one', async () => {
  const project = createProject(next)
  const count = async (text) => {
    const [{ messages }] = await eslintFor(project).lintText(text, { filePath: project.path('lib/disk.js') })
    return messages.filter(isRefusal).length
  }
  expect([await count(`'use server'\n${fs}`), await count(`import 'net'\n${fs}`)]).toEqual([0, 2])
})

test('`ignore` leaves a module alone', async () => {
  const rules = { 'resolute/no-unresolved-exports': ['error', { ignore: ['^fs$'] }] }
  expect(await refusals(next, [{ rules }])).toEqual([])
})
