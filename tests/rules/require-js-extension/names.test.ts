import { empty, fixes, manifest, says } from '../../support/cases.js'
import { installed, tsconfig } from '../../support/project.js'
import { testRule } from '../../support/rule-tester.js'

const aliases = tsconfig({ module: 'nodenext', paths: { '@/*': ['./src/*'], config: ['./src/config.ts'] } })
const toolkit = installed('toolkit', {}, empty('index.js', 'pick.js', 'fp/index.js'))

testRule('require-js-extension', {
  valid: [
    { name: 'the root of a package', files: toolkit, code: "import 'toolkit'" },
    {
      name: 'an exported subpath',
      files: installed('kit', { exports: { './pick': './pick.js' } }, empty('pick.js')),
      code: "import 'kit/pick'",
    },
    {
      name: 'an exported subpath that lacks its extension, which another rule fixes',
      files: installed('kit', { exports: { './*': './*' } }, empty('pick.js')),
      code: "import 'kit/pick'",
    },
    {
      name: 'a # import whose target adds the extension',
      files: { ...manifest({ imports: { '#lib/*': './lib/*.js' } }), ...empty('lib/b.js') },
      code: "import '#lib/b'",
    },
    {
      name: 'an alias for one file',
      file: 'a.ts',
      files: { ...aliases, ...empty('src/config.ts') },
      code: "import 'config'",
    },
  ],
  invalid: [
    { name: 'a file of a package', files: toolkit, ...fixes('toolkit/pick', 'toolkit/pick.js', 'required') },
    {
      name: 'a folder of a package',
      files: toolkit,
      ...fixes('toolkit/fp', 'toolkit/fp/index.js', 'required'),
    },
    {
      name: 'a scoped package',
      files: installed('@acme/kit', {}, empty('pick.js')),
      ...fixes('@acme/kit/pick', '@acme/kit/pick.js', 'required'),
    },
    {
      name: 'a tsconfig alias',
      file: 'a.ts',
      files: { ...aliases, ...empty('src/b.ts') },
      ...fixes('@/b', '@/b.js', 'required'),
    },
    {
      name: 'an alias from the settings',
      files: empty('src/b/index.js'),
      settings: ({ root }) => ({ resolute: { cwd: root, alias: { '~': './src' } } }),
      ...fixes('~/b', '~/b/index.js', 'required'),
    },
    {
      name: 'a # import',
      files: { ...manifest({ imports: { '#lib/*': './lib/*' } }), ...empty('lib/b.js') },
      ...fixes('#lib/b', '#lib/b.js', 'required'),
    },
    {
      name: 'a # import of code that is not built yet',
      file: 'src/a.ts',
      files: {
        ...manifest({ imports: { '#lib/*': './dist/*' } }),
        ...tsconfig({ module: 'nodenext', rootDir: 'src', outDir: 'dist' }),
        ...empty('src/b.ts'),
      },
      ...fixes('#lib/b', '#lib/b.js', 'required'),
    },
    {
      name: 'only a suggestion while the config is broken',
      file: 'a.ts',
      files: { ...tsconfig({ module: 'nodenext' }, { extends: './gone.json' }), ...empty('b.tsx') },
      code: "import './b'",
      ...says(
        '"./b" lacks the full file name, probably "./b.js". Check that before you write it, because tsconfig.json extends "./gone.json", which is missing.',
        "import './b.js'",
      ),
    },
  ],
})
