import { empty, fixes, manifest, says } from '../../support/cases.js'
import { installed, link, tsconfig } from '../../support/project.js'
import { testRule } from '../../support/rule-tester.js'

const kit = (exports, ...names) => installed('kit', { exports }, empty(...names))
const inTypeScript = (options, files) => ({ file: 'a.ts', files: { ...tsconfig(options), ...files } })
const bundled = (files) => inTypeScript({ module: 'preserve' }, files)
const where = '"exports" in node_modules/kit/package.json'
const onlyUnder = (condition) => kit({ [condition]: './b.js' }, 'b.js')
const otherCondition = { code: "import 'kit'", errors: [{ messageId: 'otherCondition' }] }
const optional = manifest({
  optionalDependencies: { native: '1' },
  peerDependencies: { peer: '1' },
  peerDependenciesMeta: { peer: { optional: true } },
})

testRule('no-unresolved-exports', {
  valid: [
    ...['node', 'node-addons', 'module-sync', 'import', 'default'].map((condition) => ({
      name: `${condition} under Node`,
      files: onlyUnder(condition),
      code: "import 'kit'",
    })),
    ...['import', 'module', 'browser', 'node'].map((condition) => ({
      name: `${condition} under a bundler`,
      ...bundled(onlyUnder(condition)),
      code: "import 'kit'",
    })),
    {
      name: 'the module field under a bundler',
      ...bundled(installed('kit', { module: 'b.js' }, empty('b.js'))),
      code: "import 'kit'",
    },
    {
      name: 'customConditions',
      ...inTypeScript({ module: 'nodenext', customConditions: ['source'] }, onlyUnder('source')),
      code: "import 'kit'",
    },
    {
      name: 'types for a type import',
      ...bundled(kit({ types: './b.d.ts' }, 'b.d.ts')),
      code: "import type { B } from 'kit'",
    },
    {
      name: 'an import compiled to require',
      ...inTypeScript({ module: 'commonjs' }, onlyUnder('require')),
      code: "import 'kit'; import('kit')",
    },
    {
      name: 'resolution-mode',
      ...inTypeScript({ module: 'nodenext' }, kit({ require: './b.d.cts' }, 'b.d.cts')),
      code: "import type { B } from 'kit' with { 'resolution-mode': 'require' }\ntype C = import('kit', { with: { 'resolution-mode': 'require' } }).C",
    },
    {
      name: 'a hidden file, which another rule reports',
      files: kit('./b.js', 'b.js', 'c.js'),
      code: "import 'kit/c.js'",
    },
    {
      name: 'self-reference',
      files: { ...manifest({ exports: { './b': './b.js' } }), ...empty('b.js') },
      code: "import 'app/b'",
    },
    {
      name: 'a workspace package that is not built yet',
      files: {
        'kit/package.json': { name: 'kit', exports: './dist/index.js' },
        'kit/tsconfig.json': { compilerOptions: { rootDir: 'src', outDir: 'dist' } },
        'kit/src/index.ts': '',
        'node_modules/kit': link('kit'),
      },
      code: "import 'kit'",
    },
    {
      name: 'an absent optional package, where the failure can be caught',
      files: optional,
      code: "import('native'); require('peer')",
    },
  ],
  invalid: [
    {
      name: 'not installed',
      code: "import 'kit/b.js'",
      ...says(
        'Cannot resolve "kit/b.js": the package "kit" is not installed. Check the name, or run `npm install kit`.',
      ),
    },
    {
      name: 'declared and not installed',
      files: optional,
      code: "import 'native'",
      ...says(
        'Cannot resolve "native": the package "native" is not installed. It is declared, so run `npm install`.',
      ),
    },
    {
      name: 'an alias that nothing configures',
      code: "import '~/b.js'",
      ...says('Cannot resolve "~/b.js": the package "~" is not installed. If it is an alias, configure it.'),
    },
    {
      name: 'a typo in a name',
      files: installed('toolkit'),
      code: "import 'toolkti'",
      ...says(
        'Cannot resolve "toolkti": the package "toolkti" is not installed. Did you mean "toolkit"?',
        "import 'toolkit'",
      ),
    },
    {
      name: 'a declared name is no typo',
      files: { ...manifest({ dependencies: { preact: '1' } }), ...installed('react') },
      code: "import 'preact'",
      errors: [{ messageId: 'notInstalled', suggestions: [] }],
    },
    {
      name: 'self-reference without exports',
      code: "import 'app'",
      ...says(
        'Cannot resolve "app": the package "app" is not installed. A package can import itself by name only if it has "exports".',
      ),
    },
    { name: 'wrong case in a name', files: installed('kit'), ...fixes('Kit', 'kit', 'wrongCase') },
    {
      name: 'wrong case in a subpath',
      files: kit({ './Button': './b.js' }, 'b.js'),
      ...fixes('kit/button', 'kit/Button', 'notExported'),
    },
    {
      name: 'no entry',
      files: installed('kit', { main: 'dist/index.js' }, {}),
      code: "import 'kit'",
      ...says(
        'Cannot resolve "kit": the package has no entry file. Build or reinstall it, or import a file in it.',
      ),
    },
    {
      name: 'not exported',
      files: kit({ '.': './b.js', './b': './b.js' }, 'b.js'),
      code: "import 'kit/something'",
      ...says('Cannot resolve "kit/something": "kit" does not export it. It exports "kit/b" and "kit".'),
    },
    {
      name: 'a typo in a subpath',
      files: kit({ './client': './b.js' }, 'b.js'),
      code: "import 'kit/cleint'",
      ...says(
        'Cannot resolve "kit/cleint": "kit" does not export it. Did you mean "kit/client"?',
        "import 'kit/client'",
      ),
    },
    {
      name: 'a surplus extension',
      files: kit({ './b': './lib/b.js' }, 'lib/b.js'),
      ...fixes('kit/b.js', 'kit/b', 'notExported'),
    },
    {
      name: 'a surplus extension on a pattern',
      files: kit({ './*': './*.js' }, 'b.js'),
      ...fixes('kit/b.js', 'kit/b', 'missingTarget'),
    },
    {
      name: 'a missing extension',
      files: kit({ './b.js': './lib/b.js' }, 'lib/b.js'),
      ...fixes('kit/b', 'kit/b.js', 'notExported'),
    },
    {
      name: 'a missing extension on a pattern',
      files: kit({ './*': './*' }, 'b.js'),
      ...fixes('kit/b', 'kit/b.js', 'incomplete'),
    },
    {
      name: 'only for import',
      files: onlyUnder('import'),
      code: "require('kit')",
      ...says(
        `Cannot resolve "kit": ${where} offers it only under "import", which a require under Node does not match. Load it in a way that does.`,
      ),
    },
    { name: 'browser under Node', files: onlyUnder('browser'), ...otherCondition },
    {
      name: 'types for an import that runs',
      ...inTypeScript({ module: 'nodenext' }, kit({ types: './b.d.ts' }, 'b.d.ts')),
      ...otherCondition,
    },
    {
      name: 'a null condition',
      files: kit({ node: null, default: './b.js' }, 'b.js'),
      code: "import 'kit'",
      ...says(
        `Cannot resolve "kit": ${where} maps it to null here, which blocks it. Import something that it offers.`,
      ),
    },
    {
      name: 'a missing target',
      files: kit('./dist/b.js'),
      code: "import 'kit'",
      ...says(
        `Cannot resolve "kit": ${where} points to node_modules/kit/dist/b.js, which is missing. Build it or correct the path.`,
      ),
    },
    {
      name: 'an invalid target',
      files: kit('b.js', 'b.js'),
      code: "import 'kit'",
      ...says(`Cannot resolve "kit": ${where} has the invalid target "b.js". Correct it there.`),
    },
    {
      name: 'an invalid map',
      files: kit({ '.': './b.js', import: './b.js' }, 'b.js'),
      code: "import 'kit'",
      ...says(`Cannot resolve "kit": ${where} mixes subpaths with conditions.`),
    },
    {
      name: 'an undefined # import',
      code: "import '#config'",
      ...says('Cannot resolve "#config": "imports" in package.json does not define it. Add it there.'),
    },
    {
      name: 'types that node10 cannot reach',
      ...inTypeScript(
        { module: 'commonjs', moduleResolution: 'node10' },
        kit({ './b': './lib/b.js' }, 'lib/b.js', 'lib/b.d.ts'),
      ),
      code: "import type { B } from 'kit/b'",
      ...says(
        'Cannot resolve "kit/b": it exists only in "exports", which moduleResolution node10 does not read. Set moduleResolution to nodenext or bundler.',
      ),
    },
    {
      name: 'a broken manifest',
      files: { 'node_modules/kit/package.json': '[]' },
      code: "import 'kit'",
      ...says(
        'Cannot resolve "kit": node_modules/kit/package.json does not hold a JSON object. Repair that first.',
      ),
    },
  ],
})
