import { expect, test } from 'vitest'
import { manifest } from '../../support/cases.js'
import { reports } from '../../support/lint.js'
import { ranges, stubs } from '../../support/planted.js'
import { createProject, installed } from '../../support/project.js'
import { containing, packageJson } from '../../support/reports.js'

test.each(
  Object.entries({
    'a string of source': ['transport', { 'a.js': "log({ target: 'transport' })" }],
    'generated code': ['shim', { 'a.js': 'export const code = `import "shim/min.js"`' }],
    'a page, with a query': [
      'reset.css',
      { 'index.html': "<p>It's</p><script>import 'reset.css?inline'</script>" },
    ],
    'a config in a subfolder': ['driver', { 'config/database.yml': 'client: driver' }],
    'a short name': ['babel-plugin-macros', { '.babelrc': { plugins: ['macros'] } }],
    'a glob': ['@fonts/serif', { 'tool.config.js': "export default ['@fonts/*']" }],
    'a preprocessor': ['sass', { 'vite.config.js': '', 'a.scss': '' }],
    'an icon set': ['@iconify-json/mdi', {}, ['unplugin-icons']],
    'a natively linked module': ['camera', { 'node_modules/camera/expo-module.config.json': {} }, ['expo']],
    'an optional peer that is loaded': [
      'driver',
      installed(
        'orm',
        { peerDependenciesMeta: { driver: { optional: true } } },
        { 'index.js': "require('driver')" },
      ),
      ['orm'],
    ],
  }),
)('a dependency is in use through %s', async (_, [name, files, tools = []]) => {
  const project = createProject({
    ...manifest({ dependencies: ranges(name, 'spare'), devDependencies: ranges(...tools) }),
    ...stubs(name, 'spare', ...tools),
    'a.js': "// 'spare'",
    ...files,
  })
  expect(await reports(project, 'package.json', [packageJson])).toEqual(containing('Nothing uses "spare"'))
})

test('an optional dependency that its package loads is in use', async () => {
  const project = createProject({
    ...manifest({ exports: './a.js', dependencies: { site: '^1.0.0', images: '^1.0.0', spare: '^1.0.0' } }),
    ...installed('site', { optionalDependencies: { images: '1' } }, { 'index.js': "require('images')" }),
    ...installed('images'),
    ...installed('spare'),
    'a.js': "import 'site'",
  })
  expect(await reports(project, 'package.json', [packageJson])).toEqual(containing('Nothing uses "spare"'))
})
