import { empty, manifest, says } from '../../support/cases.js'
import { installed, tsconfig } from '../../support/project.js'
import { testRule } from '../../support/rule-tester.js'

const code = "import 'kit'"
const reported = (messageId) => ({ errors: [{ messageId }] })
const kit = (fields) => ({ ...installed('kit'), ...manifest(fields) })
const sections = {
  devDependencies: { kit: '1' },
  optionalDependencies: { kit: '1' },
  peerDependencies: { kit: '1' },
  bundledDependencies: ['kit'],
}
const perSection = (make) =>
  Object.entries(sections).flatMap(([section, list]) =>
    make(section, { files: kit({ [section]: list }), code }),
  )
const withTools = (fields) => ({
  ...kit(fields),
  ...installed('tool'),
  'tools/package.json': { dependencies: { tool: '1' } },
})
const aliased = {
  file: 'a.ts',
  files: { ...tsconfig({ paths: { kit: ['./b.ts'], '@/*': ['./*'] } }), ...empty('b.ts') },
}
const transitiveDependencies = { meta: ['kit'] }

testRule('no-extraneous-dependencies', {
  valid: [
    ...perSection((section, test) => [
      { name: `${section} by default`, ...test },
      {
        name: `${section} in matching files`,
        ...test,
        file: 'a.test.js',
        options: [{ [section]: ['**/*.test.js'] }],
      },
    ]),
    {
      name: 'an absolute glob',
      files: kit(sections),
      code,
      options: ({ path }) => [
        Object.fromEntries(Object.keys(sections).map((section) => [section, [path('*.js')]])),
      ],
    },
    {
      name: 'a file outside an exclusion',
      files: kit({ devDependencies: { kit: '1' } }),
      code,
      options: [{ devDependencies: ['!**/src/**'] }],
    },
    {
      name: 'one allowed section is enough',
      files: kit({ devDependencies: { kit: '1' }, peerDependencies: { kit: '1' } }),
      code,
      options: [{ devDependencies: false }],
    },
    {
      name: 'both spellings of the bundled list',
      files: kit({ bundleDependencies: ['other'], bundledDependencies: ['kit'] }),
      code,
    },
    {
      name: 'packageDir is merged with the closest manifest',
      files: withTools({ dependencies: { kit: '1' } }),
      options: ({ path }) => [{ packageDir: path('tools') }],
      code: "import 'kit'; import 'tool'",
    },
    {
      name: 'a list of packageDir',
      files: withTools(),
      options: ({ path, root }) => [{ packageDir: [root, path('tools')] }],
      code: "import 'tool'",
    },
    { name: 'whitelist', files: kit(), code: "import 'kit/index.js'", options: [{ whitelist: ['kit'] }] },
    {
      name: 'a glob in whitelist',
      files: installed('@acme/kit'),
      code: "import '@acme/kit'",
      options: [{ whitelist: ['@acme/*'] }],
    },
    {
      name: 'includeInternal leaves what no package could be named',
      ...aliased,
      code: "import '@/b'; import './b'",
      options: [{ includeInternal: true }],
    },
    {
      name: 'provided by a metapackage',
      files: kit({ dependencies: { meta: '1' } }),
      code,
      options: [{ transitiveDependencies }],
    },
  ],
  invalid: [
    ...perSection((section, test) => [
      {
        name: `${section} off`,
        ...test,
        options: [{ [section]: false }],
        ...says(
          `"kit" is declared only in ${section}, and the options of this rule do not allow that section here. Move it to dependencies.`,
        ),
      },
      {
        name: `${section} in other files`,
        ...test,
        options: [{ [section]: ['**/*.test.js'] }],
        ...reported('wrongSection'),
      },
    ]),
    {
      name: 'a file inside an exclusion',
      file: 'src/a.js',
      files: kit({ devDependencies: { kit: '1' } }),
      code,
      options: [{ devDependencies: ['!**/src/**'] }],
      ...reported('wrongSection'),
    },
    {
      name: 'in no packageDir',
      files: withTools(),
      options: ({ path }) => [{ packageDir: path('tools') }],
      code,
      ...reported('undeclared'),
    },
    {
      name: 'a packageDir that does not exist',
      files: kit(),
      options: ({ path }) => [{ packageDir: path('gone') }],
      code,
      ...says(
        'Cannot tell whether "kit" is declared: gone/package.json does not exist, though the option "packageDir" names it.',
      ),
    },
    {
      name: 'a list of packageDir may hold folders without a manifest',
      files: withTools(),
      options: ({ path }) => [{ packageDir: [path('gone'), path('tools')] }],
      code,
      ...reported('undeclared'),
    },
    {
      name: 'what whitelist does not match',
      files: kit(),
      code,
      options: [{ whitelist: ['ki', 'kit-*'] }],
      ...reported('undeclared'),
    },
    {
      name: 'includeInternal',
      ...aliased,
      code,
      options: [{ includeInternal: true }],
      ...reported('undeclared'),
    },
    {
      name: 'a metapackage that is not declared',
      files: kit(),
      code,
      options: [{ transitiveDependencies }],
      ...reported('undeclared'),
    },
    {
      name: 'a metapackage in the wrong section',
      files: kit({ devDependencies: { meta: '1' } }),
      code,
      options: [{ transitiveDependencies, devDependencies: false }],
      ...reported('wrongSection'),
    },
  ],
})
