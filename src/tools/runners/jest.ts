import path from 'node:path'
import { child, toPosix } from '../../disk/paths.js'
import { dependencySections, namesIn } from '../../packages/manifest.js'
import { aliasOf } from '../../steps/aliases.js'
import { hasAny } from '../../steps/bundling.js'
import { eachObject, isNamedInConfig } from '../../steps/configs.js'
import { nodePlatform } from '../../steps/platforms.js'
import type { Traits } from '../../steps/resolve-options.js'
import type { Runtime } from '../../steps/step.js'
import type { Tool, Use } from '../../steps/tool.js'
import { tentatively } from '../../steps/traits.js'
import type { Config } from '../../syntax/config/read-config.js'
import { at, Dict, entriesIn, isOpen, listOf, textsOf, type Value } from '../../syntax/config/values.js'
import { isString, quietly } from '../../values.js'

function jestTraits(object: Value, config: Config): Traits {
  const root = path.resolve(path.dirname(config.file), textsOf(at(object, 'rootDir'))[0] ?? '.')
  const rooted = (text: string) => text.replace('<rootDir>', () => toPosix(root))
  const mapper = at(object, 'moduleNameMapper')
  const aliases = entriesIn(mapper).flatMap(([source, target]) => {
    // The target takes the place of the whole specifier, and not only of the match.
    const pattern = quietly(() => new RegExp(`^.*?(?:${source}).*$`))
    if (!pattern) return []
    const isKnown = !isOpen(target) && !isOpen(at(object, 'rootDir') ?? '')
    // A stub that stands for many modules says nothing about their names, and the real file still has to be there.
    const isStub = !textsOf(target).some((to) => /\$\d/.test(to)) && !/^\^?[\w@/\\.~#-]+\$?$/.test(source)
    return { ...aliasOf(pattern, isKnown && !isStub ? textsOf(target).map(rooted) : undefined, root), isStub }
  })
  const folders = (key: string) => textsOf(at(object, key)).map(rooted)
  return {
    aliases: aliases.filter(({ isStub }) => !isStub),
    fallbacks: aliases.filter(({ isStub }) => isStub),
    modules: [
      ...folders('moduleDirectories').map((name) => (name.startsWith('.') ? path.resolve(root, name) : name)),
      'node_modules',
      ...[...folders('modulePaths'), '__mocks__'].map((folder) => path.resolve(root, folder)),
    ],
    extensions: textsOf(at(object, 'moduleFileExtensions')).map((extension) => `.${extension}`),
    conditions: textsOf(at(object, 'testEnvironmentOptions', 'customExportConditions')),
    unread: isOpen(mapper) || at(object, 'resolver') !== undefined ? [config.file] : [],
  }
}

const projectsOf = (object: Value) =>
  listOf(at(object, 'projects')).filter((project) => project instanceof Dict)

/** What holds where its commands and configs show all that compiles and resolves. */
function strictness(use: Use): Partial<Runtime> {
  const isPlain = (object: Value) =>
    !hasAny(object, 'resolver', 'projects', 'globals') &&
    !isOpen(at(object, 'moduleNameMapper')) &&
    !isOpen(at(object, 'transform')) &&
    [at(object, 'preset'), ...entriesIn(at(object, 'transform')).map(([, transformer]) => transformer)].every(
      (name) => name === undefined || (isString(name) && /^(?:ts|babel)-jest$/.test(name)),
    )
  if (use.commands.length === 0 || !eachObject(use, (object) => [object]).every(isPlain)) return {}
  const resolve: Traits[] = [{ appliesPaths: false, typescriptNames: ['source'] }]
  const declared = use.manifest ? namesIn(use.manifest, dependencySections) : []
  const mayKeepModules =
    use.commands.some(({ nodeOptions }) => nodeOptions.includes('--experimental-vm-modules')) ||
    declared.some((name) => /import-meta|preset-vite/.test(name))
  return mayKeepModules ? { resolve } : { resolve, isUnknown: false, compilesDynamicImport: true }
}

export const jest: Tool = {
  name: 'Jest',
  role: 'runner',
  summary:
    'Its tests and setup files, with `moduleNameMapper`, `moduleDirectories`, `modulePaths` and virtual mocks',
  packages: ['jest', 'ts-jest'],
  commands: ['jest'],
  configs: /^jest[.-](?:.+\.)?(?:config|preset|e2e)\.(?:.+\.)?(?:json|[cm]?[jt]s)$/,
  fields: ['jest'],
  hasPlainConfig: true,
  keepsModules: true,
  readsConfigOf: [],
  tests: (use, file) =>
    isNamedInConfig(use, file, [], ['testMatch', 'setupFiles', 'setupFilesAfterEnv']) || 'by-name',
  runtime: { format: 'commonjs', isUnknown: true },
  alone: strictness,
  traits: {
    // It compiles `import` to `require`, unless Node is told otherwise.
    platforms: [nodePlatform, { conditions: ['require', 'node', 'browser'], mainFields: ['main'] }],
  },
  read: (use) => [
    ...eachObject(use, (object, config) => [
      jestTraits(object, config),
      // Another project may run the same test without these mappings.
      ...projectsOf(object).map((project) => tentatively(jestTraits(project, config))),
    ]),
    { modules: ['node_modules', child(use.directory, '__mocks__')] },
  ],
  entries: /(?:^|\/)__mocks__\//,
  hasEntriesAnywhere: true,
  loadsPackage: (name, words) => words.has(name.replace(/^jest-(?:environment|runner|watch)-/, '')),
}
