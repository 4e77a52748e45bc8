// Each subject loads its plugin and gives a config block for a job. The time that this takes counts.
import path from 'node:path'
import { pathToFileURL } from 'node:url'

// The peers are installed only in this folder, so they are named where the project's own lint does not look.
const load = (name) => import(name)
const enable = (plugin, names) => Object.fromEntries(names.map((name) => [`${plugin}/${name}`, 'error']))
const unusedExports = ['error', { unusedExports: true }]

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

async function importX(resolver, job, project) {
  const core = {
    ...enable('x', ['no-unresolved', 'no-extraneous-dependencies']),
    'x/extensions': ['error', 'ignorePackages', { ts: 'never' }],
  }
  const recommended = { ...core, ...enable('x', ['named', 'default', 'namespace']) }
  const rules = {
    core,
    recommended,
    folder: {
      ...recommended,
      'x/no-unresolved': ['error', { commonjs: true }],
      'x/extensions': ['error', 'ignorePackages', { ts: 'never', tsx: 'never' }],
    },
    cycle: enable('x', ['no-cycle']),
    unused: { 'x/no-unused-modules': unusedExports },
  }[job]
  const plugins = { x: (await load('eslint-plugin-import-x')).default }
  const settings = {
    'import-x/resolver-next': [await resolvers[resolver](project)],
    'import-x/extensions': ['.js', '.jsx', '.mjs', '.cjs', '.ts', '.tsx', '.mts', '.cts'],
  }
  return { plugins, settings, rules }
}

/** `project` is the glob of tsconfigs, for the peers that need to be told. `checkout` holds the build of ours to load. */
export const subjects = {
  nothing: () => ({
    plugins: { none: { rules: { idle: { create: () => ({ Program() {} }) } } } },
    rules: { 'none/idle': 'error' },
  }),
  async resolute(job, project, checkout = path.dirname(import.meta.dirname)) {
    const plugin = (await load(pathToFileURL(path.join(checkout, 'dist/index.js')).href)).default
    if (job === 'recommended + packageJson') return [plugin.configs.recommended, plugin.configs.packageJson]
    const unused = { 'resolute/no-unused-modules': unusedExports }
    const rules = {
      core: enable('resolute', [
        'require-js-extension',
        'no-unresolved-exports',
        'no-private-subpath',
        'no-extraneous-dependencies',
      ]),
      recommended: plugin.configs.recommended.rules,
      strict: plugin.configs.strict?.rules,
      cycle: enable('resolute', ['no-cycle']),
      unused,
      all: { ...enable('resolute', Object.keys(plugin.rules)), ...unused },
    }[job]
    return { plugins: { resolute: plugin }, rules }
  },
  'import-x + typescript': (job, project) => importX('typescript', job, project),
  'import-x + oxc': (job, project) => importX('oxc', job, project),
  'import-x + resolute': (job, project) => importX('resolute', job, project),
  async 'fast-import'(job) {
    const names = {
      recommended: ['no-unresolved-imports', 'consistent-file-extensions'],
      cycle: ['no-cycle'],
      unused: ['no-unused-exports'],
    }[job]
    return {
      plugins: { fast: (await load('eslint-plugin-fast-import')).default },
      settings: { 'fast-import': { rootDir: path.resolve('src'), mode: 'one-shot' } },
      rules: enable('fast', names),
    }
  },
  n: async () => ({
    plugins: { n: (await load('eslint-plugin-n')).default },
    rules: enable('n', ['no-missing-import', 'file-extension-in-import', 'no-extraneous-import']),
  }),
}
