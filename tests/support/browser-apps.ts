// Small apps whose browser code may reach server code. `failsIn` lists the builders that refuse each one, which
// tests/real-tools/browser confirms.
import { eslintFor } from './lint.js'

const fs = "import { readFileSync } from 'fs'\nexport const value = () => readFileSync('a')"
const nodeFs = fs.replace("'fs'", "'node:fs'")
const naming = (name) => `import * as all from '${name}'\nexport const value = () => all`
const marked = (name) => `import '${name}'\nexport const value = () => 1`
const loading = (expression) => `export const value = () => ${expression}`

const component = (head, use = 'value') =>
  `${head}\nexport default function Part() { return <p>{String(${use})}</p> }`
const user = component("import { value } from './lib'")
const page = "import Part from './Part'\nexport default function Page() { return <Part /> }"
const client = (lib, files = {}) => ({
  'page.jsx': page,
  'Part.jsx': `'use client'\n${user}`,
  'lib.js': lib,
  ...files,
})
const barrel = (lib, index = "export * from './inner'\nexport * from './plain'", name = 'plain') =>
  client(index, {
    'Part.jsx': component(`'use client'\nimport { ${name} } from './lib'`, name),
    'inner.js': lib,
    'plain.js': 'export const plain = () => 1',
  })
const helped =
  "import { value } from './inner'\nexport const helped = () => value()\nexport const plain = () => 1"
const pure = { 'package.json': { name: 'pure', sideEffects: false } }
const withProps = (
  lib,
  body = 'export const getServerSideProps = () => ({ props: { a: String(value) } })',
  use = '1',
) => ({
  'index.jsx': component(`import { value } from '../../parts/@/lib'\n${body}`, use),
  '../../parts/@/lib.js': lib,
})

const bothNext = ['Turbopack', 'Next with webpack']

/** Each is a folder of `app`, or of `pages` if it has an index.jsx, so that one build can hold them all. `@` is its name. */
const nextRoutes = {
  fs: [bothNext, client(fs)],
  'node-fs': [bothNext, client(naming('node:fs'))],
  'child-process': [bothNext, client(naming('child_process'))],
  'fs-promises': [bothNext, client(naming('fs/promises'))],
  'path-posix': [bothNext, client(naming('path/posix'))],
  'node-net': [bothNext, client(naming('node:net'))],
  'node-async-hooks': [bothNext, client(naming('node:async_hooks'))],
  'unused-name': [bothNext, client("import fs from 'fs'\nexport const value = () => 1")],
  'node-unused-name': [bothNext, client("import fs from 'node:fs'\nexport const value = () => 1")],
  'node-unused-export': [
    bothNext,
    client(`${nodeFs.replace('value', 'other')}\nexport const value = () => 1`),
  ],
  'node-barrel': [['Next with webpack'], barrel(nodeFs)],
  'node-barrel-used': [bothNext, barrel(nodeFs, undefined, 'value')],
  'node-helper': [bothNext, barrel(nodeFs, helped, 'helped')],
  'node-helper-unused': [bothNext, barrel(nodeFs, helped)],
  'pure-helper-unused': [bothNext, { ...barrel(fs, helped), ...pure }],
  'node-window-check': [bothNext, client(nodeFs.replace('=> ', "=> typeof window === 'undefined' && "))],
  'unrendered-client': [bothNext, client(fs, { 'page.jsx': component("import Unused from './Part'", '1') })],
  'client-in-barrel': [
    bothNext,
    client(fs, {
      'page.jsx': component("import { plain } from './all'", 'plain'),
      'all.js': "export { default as Part } from './Part'\nexport const plain = 1",
    }),
  ],
  'pure-unused': [
    ['Next with webpack'],
    client(fs, { ...pure, 'Part.jsx': component("'use client'\nimport { value } from './lib'", '1') }),
  ],
  polyfilled: [[], client(naming('path'))],
  'node-polyfilled': [['Next with webpack'], client(naming('node:path'))],
  required: [bothNext, client(loading("require('fs')"))],
  'lazy-fs': [bothNext, client(loading("import('fs')"))],
  'required-node-fs': [['Next with webpack'], client(loading("require('node:fs')"))],
  'lazy-node-fs': [['Next with webpack'], client(loading("import('node:fs')"))],
  'lazy-file': [bothNext, client(loading("import('./inner')"), { 'inner.js': fs })],
  'in-try': [[], client(loading("{ try { return require('fs') } catch { return 1 } }"))],
  'window-check': [[], client(loading("typeof window === 'undefined' ? require('fs') : 1"))],
  'early-return': [
    [],
    client(
      loading(
        "{ if (typeof window !== 'undefined') return 1; return process.env.NEXT_RUNTIME ? require('fs') : 1 }",
      ),
    ),
  ],
  'other-check': [bothNext, client("export const value = (name) => name ? require('fs') : 1")],
  'server-only': [bothNext, client(marked('server-only'))],
  headers: [bothNext, client(naming('next/headers'))],
  action: [
    [],
    client("'use server'\nimport { value as read } from './inner'\nexport const value = async () => read()", {
      'inner.js': `import 'server-only'\n${fs}`,
    }),
  ],
  'server-page': [[], { 'page.jsx': user, 'lib.js': `import 'server-only'\n${fs}` }],
  'unused-client': [[], client(fs, { 'page.jsx': component('', '1') })],
  _private: [[], client(fs)],
  'browser-field': [[], client(fs, { 'package.json': { name: 'mapped', browser: { fs: false } } })],
  'browser-file': [
    [],
    client(fs, {
      'package.json': { name: 'swapped', browser: { './lib.js': './web.js' } },
      'web.js': loading('1'),
    }),
  ],
  barrel: [bothNext, barrel(fs)],
  'pure-barrel': [['Next with webpack'], { ...barrel(fs), ...pure }],
  'pure-barrel-used': [bothNext, { ...barrel(fs, undefined, 'value'), ...pure }],
  'pure-barrel-marked': [bothNext, { ...barrel(marked('server-only')), ...pure }],
  'client-only': [bothNext, { 'page.jsx': user, 'lib.js': marked('client-only') }],
  'client-only-in-handler': [
    bothNext,
    {
      'route.js': "import { value } from './lib'\nexport const GET = () => Response.json(value())",
      'lib.js': marked('client-only'),
    },
  ],
  'client-only-in-client': [[], client(marked('client-only'))],
  'old-page': [bothNext, withProps(fs, '', 'value')],
  'old-props': [[], withProps(fs)],
  'old-props-helper': [
    [],
    withProps(
      fs,
      'const read = () => String(value)\nexport function getStaticProps() { return { props: { a: read() } } }',
    ),
  ],
  'old-props-and-page': [bothNext, withProps(fs, undefined, 'value')],
  'old-props-marked': [bothNext, withProps(marked('server-only'))],
  'old-props-headers': [bothNext, withProps(naming('next/headers'))],
  'old-client-only': [[], withProps(marked('client-only'), '', 'value')],
  'api/old': [
    [],
    {
      'index.jsx':
        "import 'server-only'\nimport fs from 'fs'\nexport default (_, response) => response.end(String(fs))",
    },
  ],
}

const nextApps = Object.entries(nextRoutes).map(([name, [failsIn, files]]) => {
  const folder = `${files['index.jsx'] ? 'pages' : 'app'}/${name}`
  const placed = Object.entries(files).map(([file, content]) => [
    (file.startsWith('../../') ? file.slice(6) : `${folder}/${file}`).replace('@', name),
    typeof content === 'string' ? content.replace('/@/', `/${name}/`) : content,
  ])
  return { name, failsIn, files: Object.fromEntries(placed) }
})

const appsOf = (table) => Object.entries(table).map(([name, [failsIn, files]]) => ({ name, failsIn, files }))
const lib = (text, files = {}) => ({ 'src/lib.js': text, ...files })
const entry = { 'src/main.js': "import { value } from './lib.js'\nconsole.log(value)" }
const events = "import { EventEmitter } from 'events'\nexport const value = () => new EventEmitter()"
const stub = { 'stub.js': 'export const readFileSync = () => 1' }

const viteConfig = (fields) => ({ 'vite.config.js': `export default { ${fields} }` })
const viteApps = appsOf({
  named: [['Vite 7'], lib(fs)],
  prefixed: [['Vite 7'], lib(nodeFs)],
  're-exported': [['Vite 7'], lib("export { join as value } from 'path'")],
  'in dead code': [['Vite 7'], lib(`${fs.replace('value', 'other')}\nexport const value = 1`)],
  lazy: [['Vite 7'], lib(loading("import('./inner.js')"), { 'src/inner.js': fs })],
  'under a check of window': [['Vite 7'], lib(fs.replace('=> ', "=> typeof window === 'undefined' && "))],
  'under a check of SSR': [[], lib(fs.replace('=> ', '=> import.meta.env.SSR && '))],
  'loaded under a check of SSR': [
    [],
    lib(loading("import.meta.env.SSR && import('./inner.js')"), { 'src/inner.js': fs }),
  ],
  unused: [[], lib("import { readFileSync } from 'fs'\nexport const value = 1")],
  default: [[], lib("import fs from 'fs'\nexport const value = () => fs.readFileSync")],
  namespace: [[], lib(naming('fs'))],
  unreached: [[], lib(loading('1'), { 'src/other.js': fs })],
  installed: [
    [],
    lib(events, {
      'node_modules/events/package.json': { name: 'events' },
      'node_modules/events/index.js': 'exports.EventEmitter = class {}',
    }),
  ],
  aliased: [
    [],
    lib(fs, { ...stub, ...viteConfig("resolve: { alias: { fs: import.meta.dirname + '/stub.js' } }") }),
  ],
  external: [[], lib(fs, viteConfig("build: { rollupOptions: { external: ['fs'] } }"))],
  'external by a list of Node': [
    [],
    lib(fs, {
      'vite.config.js':
        "import { builtinModules } from 'node:module'\nexport default { build: { rollupOptions: { external: builtinModules } } }",
    }),
  ],
  'supplied by a plugin': [
    [],
    lib(fs, {
      ...stub,
      ...viteConfig(
        "plugins: [{ name: 'own', enforce: 'pre', resolveId: (id) => id.length === 2 ? import.meta.dirname + '/stub.js' : null }]",
      ),
    }),
  ],
  'beside a plugin that only writes files': [
    ['Vite 7'],
    lib(fs, viteConfig("plugins: [{ name: 'own', apply: 'build', closeBundle() {} }]")),
  ],
  'for a server': [[], lib(fs, viteConfig("build: { ssr: 'src/main.js' }"))],
})

const webpackConfig = (fields) => ({
  'webpack.config.js': `module.exports = { mode: 'none', entry: './src/main.js', ${fields} }`,
})
const webpackApps = appsOf({
  web: [['webpack'], lib(fs)],
  worker: [['webpack'], lib(fs, webpackConfig("target: 'webworker'"))],
  'old browsers': [['webpack'], lib(naming('path'), webpackConfig("target: ['web', 'es5']"))],
  'named entries': [
    ['webpack'],
    lib(fs, webpackConfig("context: __dirname + '/src', entry: { app: { import: ['./main.js'] } }")),
  ],
  prefixed: [['webpack'], lib(naming('node:fs'))],
  unused: [['webpack'], lib("import fs from 'fs'\nexport const value = 1")],
  lazy: [['webpack'], lib(loading("import('./inner.js')"), { 'src/inner.js': fs })],
  'under a check of window': [['webpack'], lib(loading("typeof window === 'undefined' && require('fs')"))],
  'a fallback of the bare name': [
    ['webpack'],
    lib(naming('node:fs'), webpackConfig('resolve: { fallback: { fs: false } }')),
  ],
  'under a defined name': [
    [],
    lib(
      loading("IS_SERVER && require('fs')"),
      webpackConfig("plugins: [new (require('webpack').DefinePlugin)({ IS_SERVER: false })]"),
    ),
  ],
  'in try': [[], lib(loading("{ try { return require('fs') } catch { return 1 } }"))],
  fallback: [[], lib(fs, webpackConfig('resolve: { fallback: { fs: false } }'))],
  aliased: [[], lib(fs, { ...stub, ...webpackConfig("resolve: { alias: { fs: __dirname + '/stub.js' } }") })],
  external: [[], lib(fs, webpackConfig("externals: { fs: 'commonjs fs' }"))],
  ignored: [
    [],
    lib(fs, webpackConfig("plugins: [new (require('webpack').IgnorePlugin)({ resourceRegExp: /^fs$/ })]")),
  ],
  preset: [[], lib(fs, webpackConfig('externalsPresets: { node: true }'))],
  node: [[], lib(fs, webpackConfig("target: 'node'"))],
  electron: [[], lib(fs, webpackConfig("target: 'electron-renderer'"))],
  browserslist: [[], lib(fs, { '.browserslistrc': 'node 20' })],
  'browser field': [[], lib(fs, { 'src/package.json': { browser: { fs: false } } })],
})

const bothKits = ['SvelteKit 2', 'SvelteKit 3']
const secret = { 'src/lib/server/store.js': loading('1') }
const passing = (from) => ({
  'src/lib/stock.js': `import { value as inner } from '${from}'\nexport const value = () => inner`,
})
const kitPage = {
  'src/routes/+page.svelte': "<script>import { value } from '../lib/stock.js'</script>{value}",
}
const kitUser = (name, from = '../lib') =>
  `import { value } from '${from}/stock.js'\nexport const ${name} = () => ({ a: String(value) })`
const reachesSecret = { ...passing('./server/store.js'), ...secret }
const kitApps = appsOf({
  page: [bothKits, { ...kitPage, ...reachesSecret }],
  'universal load': [bothKits, { 'src/routes/+page.js': kitUser('load'), ...reachesSecret }],
  'client hooks': [bothKits, { 'src/hooks.client.js': kitUser('handleError', './lib'), ...reachesSecret }],
  'by name': [
    bothKits,
    { ...kitPage, ...passing('./store.server.js'), 'src/lib/store.server.js': loading('1') },
  ],
  '$app/server': [bothKits, { ...kitPage, 'src/lib/stock.js': naming('$app/server') }],
  'private environment': [bothKits, { ...kitPage, 'src/lib/stock.js': naming('$env/dynamic/private') }],
  'deeper folder': [
    ['SvelteKit 3'],
    { ...kitPage, ...passing('./shop/server/store.js'), 'src/lib/shop/server/store.js': loading('1') },
  ],
  'server load, and a check of SSR': [
    [],
    {
      'src/routes/+page.server.js': kitUser('load'),
      ...reachesSecret,
      'src/routes/+page.js':
        "export const load = () => import.meta.env.SSR && import('../lib/server/store.js')",
    },
  ],
  'only a type': [
    [],
    {
      'src/routes/+page.svelte':
        "<script lang='ts'>import { type Row } from '../lib/stock.js'; let row: Row = 1</script>{row}",
      'tsconfig.json': { compilerOptions: { verbatimModuleSyntax: true } },
      ...reachesSecret,
    },
  ],
  'no client': [[], { ...kitPage, ...reachesSecret, 'src/routes/+layout.js': 'export const csr = false' }],
})

const manifest = (build, devDependencies, fields = { type: 'module' }) => ({
  'package.json': { name: 'app', private: true, ...fields, scripts: { build }, devDependencies },
})
const next = (build) => ({
  apps: nextApps,
  base: {
    ...manifest(build, { next: '^16.0.0', react: '*', 'react-dom': '*' }, {}),
    'app/layout.jsx':
      'export default function Layout({ children }) { return <html><body>{children}</body></html> }',
  },
})
const vite = (range) => ({
  apps: viteApps,
  base: {
    ...manifest('vite build', { vite: range }),
    ...entry,
    'index.html': '<script type="module" src="/src/main.js"></script>',
  },
})
const kit = (range) => ({
  apps: kitApps,
  base: {
    ...manifest('vite build', { '@sveltejs/kit': range, vite: '^8.0.0' }),
    'vite.config.js':
      "import { sveltekit } from '@sveltejs/kit/vite'\nexport default { plugins: [sveltekit()] }",
    'src/app.html': '<html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
    'src/routes/+page.svelte': '<p>Shop</p>',
    'static/robots.txt': '',
  },
})

export const builders = {
  Turbopack: next('next build'),
  'Next with webpack': next('next build --webpack'),
  'Vite 7': vite('^7.0.0'),
  'Vite 8': vite('^8.0.0'),
  webpack: {
    apps: webpackApps,
    base: { ...manifest('webpack', { webpack: '^5.0.0' }, {}), ...entry, ...webpackConfig('') },
  },
  'SvelteKit 2': kit('^2.70.0'),
  'SvelteKit 3': kit('^3.0.0'),
}

export const isRefusal = ({ messageId }) => /^(?:builtinInBrowser|serverOnly|clientOnly)$/.test(messageId)

export async function refusalsIn(project, blocks = []) {
  const results = await eslintFor(project, blocks).lintFiles('.')
  return results.flatMap(({ messages }) => messages.filter(isRefusal).map(({ message }) => message))
}
