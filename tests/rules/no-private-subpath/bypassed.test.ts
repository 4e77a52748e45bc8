import { empty, fixes, manifest, says } from '../../support/cases.js'
import { installed, link } from '../../support/project.js'
import { testRule } from '../../support/rule-tester.js'

const workspace = (exports = { '.': './index.js' }, dependencies = { '@acme/ui': '*' }) => ({
  ...manifest({ workspaces: ['packages/*'], exports: {} }),
  'packages/web/package.json': { name: 'web', type: 'module', exports: {}, dependencies },
  'packages/ui/package.json': { name: '@acme/ui', type: 'module', exports },
  ...empty('shared.js', 'packages/web/b.js', 'packages/ui/index.js', 'packages/ui/secret.js'),
})
const linked = { ...workspace(), 'node_modules/@acme/ui': link('packages/ui') }
const bypassed = { errors: [{ messageId: 'bypassed' }] }

testRule('no-private-subpath', {
  file: 'packages/web/a.js',
  valid: [
    { name: 'a sibling by name', files: linked, code: "import '@acme/ui'" },
    { name: 'its own package', files: linked, code: "import './b.js'; import '../web/b.js'" },
    { name: 'an enclosing package', files: linked, code: "import '../../shared.js'" },
    { name: 'a sibling without exports', files: workspace(null), code: "import '../ui/secret.js'" },
    {
      name: 'a fixture with a manifest',
      files: {
        ...linked,
        'packages/web/fixture/package.json': { name: 'fixture', exports: {} },
        ...empty('packages/web/fixture/b.js'),
      },
      code: "import './fixture/b.js'",
    },
    {
      name: 'allow by name',
      files: linked,
      options: [{ allow: ['@acme/*'] }],
      code: "import '../ui/secret.js'",
    },
    {
      name: 'allow by subpath',
      files: linked,
      options: [{ allow: ['@acme/ui/secret.js'] }],
      code: "import '../ui/secret.js'",
    },
  ],
  invalid: [
    {
      name: 'a private file of a sibling',
      files: linked,
      code: "import '../ui/secret.js'",
      ...says(
        '"../ui/secret.js" bypasses the "exports" of "@acme/ui", so it breaks when that package is published or moves the file. The nearest public subpath is "@acme/ui".',
      ),
    },
    { name: 'a public file of a sibling', files: linked, ...fixes('../ui/index.js', '@acme/ui', 'bypassed') },
    {
      name: 'the folder of a sibling',
      files: linked,
      ...fixes('../ui', '@acme/ui', 'bypassed', "require('%')"),
    },
    {
      name: 'no fix where the name is not declared',
      files: { ...linked, ...workspace(undefined, {}) },
      code: "import '../ui/index.js'",
      ...says(
        '"../ui/index.js" bypasses the "exports" of "@acme/ui", so it breaks when that package is published or moves the file. Declare the package and write "@acme/ui", which is the same file.',
      ),
    },
    {
      name: 'no fix where the name does not resolve',
      files: workspace(),
      code: "import '../ui/index.js'",
      ...bypassed,
    },
    {
      name: 'no fix where the name is another copy',
      files: { ...workspace(), ...installed('@acme/ui', { exports: './index.js' }) },
      code: "import '../ui/index.js'",
      ...bypassed,
    },
    {
      name: 'a path into node_modules',
      files: { ...manifest({ dependencies: { kit: '*' } }), ...installed('kit', { exports: './index.js' }) },
      ...fixes('../../node_modules/kit/index.js', 'kit', 'bypassed'),
    },
    {
      name: 'the source of a public file',
      file: 'packages/web/a.ts',
      files: {
        ...linked,
        ...workspace('./dist/index.js'),
        'packages/ui/tsconfig.json': { compilerOptions: { rootDir: 'src', outDir: 'dist' } },
        'packages/ui/src/index.ts': '',
      },
      ...fixes('../ui/src/index.js', '@acme/ui', 'bypassed'),
    },
  ],
})
