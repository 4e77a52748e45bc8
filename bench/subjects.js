// Each subject loads its plugin and gives a config block. The time that this takes counts.
import path from 'node:path'

const importXRules = {
  'x/no-unresolved': 'error',
  'x/extensions': ['error', 'ignorePackages', { ts: 'never' }],
  'x/no-extraneous-dependencies': 'error',
}
const unusedExports = ['error', { unusedExports: true }]
const importXUnused = { 'x/no-unused-modules': unusedExports }

// The peers are installed only in this folder, so they are named where the project's own lint does not look.
const load = (name) => import(name)

const resolvers = {
  async typescript(project) {
    const { createTypeScriptImportResolver } = await load('eslint-import-resolver-typescript')
    return createTypeScriptImportResolver({ project, noWarnOnMultipleProjects: true })
  },
  async oxc(project) {
    const { createOxcImportResolver } = await load('eslint-import-resolver-oxc')
    return createOxcImportResolver(
      project && { tsconfig: { configFile: path.resolve('tsconfig.all.json'), references: 'auto' } },
    )
  },
  async resolute() {
    return (await load('../dist/resolver/index.js')).createResolver()
  },
}

async function importX(resolver, project, rules = importXRules) {
  const plugins = { x: (await load('eslint-plugin-import-x')).default }
  const settings = {
    'import-x/resolver-next': [await resolvers[resolver](project)],
    'import-x/extensions': ['.js', '.ts'],
  }
  return { plugins, settings, rules }
}

async function resolute(choose) {
  const plugin = (await load('../dist/index.js')).default
  return { plugins: { resolute: plugin }, rules: choose(plugin) }
}

const enable = (names) => Object.fromEntries(names.map((name) => [`resolute/${name}`, 'error']))

/** `project` is the glob of tsconfigs, for the peers that need to be told. */
export const subjects = {
  nothing: () => ({
    plugins: { none: { rules: { idle: { create: () => ({ Program() {} }) } } } },
    rules: { 'none/idle': 'error' },
  }),
  resolute: () =>
    resolute(() =>
      enable([
        'require-js-extension',
        'no-unresolved-exports',
        'no-private-subpath',
        'no-extraneous-dependencies',
      ]),
    ),
  'import-x + typescript': (project) => importX('typescript', project),
  'import-x + oxc': (project) => importX('oxc', project),
  'import-x + resolute': (project) => importX('resolute', project),
  async n() {
    const rules = {
      'n/no-missing-import': 'error',
      'n/file-extension-in-import': 'error',
      'n/no-extraneous-import': 'error',
    }
    return { plugins: { n: (await load('eslint-plugin-n')).default }, rules }
  },
  'resolute unused': () => resolute(() => ({ 'resolute/no-unused-modules': unusedExports })),
  'import-x + oxc unused': (project) => importX('oxc', project, importXUnused),
  'import-x + typescript unused': (project) => importX('typescript', project, importXUnused),
  'resolute all': () =>
    resolute(({ rules }) => ({ ...enable(Object.keys(rules)), 'resolute/no-unused-modules': unusedExports })),
}
