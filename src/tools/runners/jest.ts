import path from 'node:path'
import { withoutExtension } from '../../disk/extensions.js'
import { expandGlobs, pathMatcher } from '../../disk/glob.js'
import { toPosix } from '../../disk/paths.js'
import { dependencySections, namesIn } from '../../packages/manifest.js'
import { aliasOf, exactly, type Alias } from '../../steps/aliases.js'
import { hasAny } from '../../steps/bundling.js'
import { perUse } from '../../steps/configs.js'
import { nodePlatform } from '../../steps/platforms.js'
import type { Traits } from '../../steps/resolve-options.js'
import type { Runtime } from '../../steps/step.js'
import type { Tool, Use } from '../../steps/tool.js'
import { tentatively } from '../../steps/traits.js'
import { at, entriesIn, isOpen, textsOf, type Value } from '../../syntax/config/values.js'
import { isString, quietly, unique } from '../../values.js'
import { jestProjects, rooted, type JestProject } from './jest-projects.js'

function jestTraits({ disk }: Use, project: JestProject): Traits {
  const { options, root, rootIs } = project
  // What is spread into a config seldom moves the root, and has not where a target's folder is found from it.
  const isPlaced = (target: string) => {
    if (rootIs === 'known' || !target.includes('<rootDir>')) return true
    const start = path.resolve(rooted(project, target).replace(/[^/]*\$\d.*/, ''))
    return rootIs === 'presumed' && start !== root && disk.kind(start) !== undefined
  }
  const mapper = at(options, 'moduleNameMapper')
  const aliases = entriesIn(mapper).flatMap(([source, target]) => {
    // The target takes the place of the whole specifier, and not only of the match.
    const pattern = quietly(() => new RegExp(`^.*?(?:${source}).*$`))
    if (!pattern) return []
    const written = textsOf(target)
    // A stub that stands for many modules says nothing about their names, and the real file still has to be there.
    const isStub = !written.some((to) => /\$\d/.test(to)) && !/^\^?[\w@/\\.~#-]+\$?$/.test(source)
    const isChecked = !isStub && !isOpen(target) && written.every(isPlaced)
    return {
      ...aliasOf(pattern, isChecked ? written.map((to) => rooted(project, to)) : undefined, root),
      isStub,
    }
  })
  const folders = (key: string) => textsOf(at(options, key)).map((text) => rooted(project, text))
  const traits = {
    aliases: aliases.filter(({ isStub }) => !isStub),
    fallbacks: aliases.filter(({ isStub }) => isStub),
    modules: [
      ...folders('moduleDirectories').map((name) => (name.startsWith('.') ? path.resolve(root, name) : name)),
      'node_modules',
      ...folders('modulePaths').map((folder) => path.resolve(root, folder)),
    ],
    extensions: textsOf(at(options, 'moduleFileExtensions')).map((extension) => `.${extension}`),
    conditions: textsOf(at(options, 'testEnvironmentOptions', 'customExportConditions')),
    unread:
      at(options, 'resolver') !== undefined ||
      ['moduleNameMapper', 'modulePaths', 'moduleDirectories'].some((key) => isOpen(at(options, key)))
        ? [project.file]
        : [],
  }
  // Another project may run the same test without these mappings, and an unknown mapping may come first.
  return project.isOneOfSeveral || isOpen(mapper) ? tentatively(traits) : traits
}

/** A file in any `__mocks__` below `roots` answers to its name. They are looked for only once an import has missed. */
function manualMocks(use: Use): Alias {
  let pattern: RegExp | undefined
  const rootsOf = (project: JestProject) => {
    const roots = at(project.options, 'roots')
    const written = textsOf(roots).map((folder) => path.resolve(project.root, rooted(project, folder)))
    return roots === undefined || isOpen(roots) ? [project.root, ...written] : written
  }
  const names = () =>
    unique(jestProjects(use).flatMap(rootsOf))
      .flatMap((root) => expandGlobs(use.disk, root, ['./**/__mocks__/**/*.*']))
      .map((file) => withoutExtension(toPosix(file)).replace(/^.*?\/__mocks__\//, ''))
      .flatMap((name) => [name, name.replace(/\/index$/, '')])
  return {
    get pattern() {
      return (pattern ??= exactly(...names()))
    },
  }
}

const isNamedInConfig = perUse((use) => {
  const matchers = jestProjects(use).map((project) => {
    const written = ['testMatch', 'setupFiles', 'setupFilesAfterEnv'].flatMap((key) =>
      textsOf(at(project.options, key)),
    )
    return pathMatcher(
      project.root,
      written.map((pattern) => pattern.replace('<rootDir>', '.')),
    )
  })
  return (file: string) => matchers.some((matches) => matches(file))
})

/** What holds where its commands and configs show all that compiles and resolves. */
function strictness(use: Use): Partial<Runtime> {
  const isPlain = (object: Value) =>
    !hasAny(object, 'resolver', 'projects', 'globals') &&
    !isOpen(at(object, 'moduleNameMapper')) &&
    !isOpen(at(object, 'transform')) &&
    [at(object, 'preset'), ...entriesIn(at(object, 'transform')).map(([, transformer]) => transformer)].every(
      (name) => name === undefined || (isString(name) && /^(?:ts|babel)-jest$/.test(name)),
    )
  if (use.commands.length === 0 || !jestProjects(use).every(({ options }) => isPlain(options))) return {}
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
    'Its tests and setup files, with `moduleNameMapper`, `moduleDirectories`, `modulePaths`, `preset`, `projects`, and manual and virtual mocks',
  packages: ['jest', 'ts-jest'],
  commands: ['jest'],
  configs: /^jest[.-](?:.+\.)?(?:config|preset|e2e)\.(?:.+\.)?(?:json|[cm]?[jt]s)$/,
  fields: ['jest'],
  hasPlainConfig: true,
  keepsModules: true,
  readsConfigOf: [],
  tests: (use, file) => isNamedInConfig(use)(file) || 'by-name',
  runtime: { format: 'commonjs', isUnknown: true },
  alone: strictness,
  traits: {
    // It compiles `import` to `require`, unless Node is told otherwise.
    platforms: [nodePlatform, { conditions: ['require', 'node', 'browser'], mainFields: ['main'] }],
  },
  read: (use) => [
    ...jestProjects(use).map((project) => jestTraits(use, project)),
    { fallbacks: [manualMocks(use)] },
  ],
  entries: /(?:^|\/)__mocks__\//,
  hasEntriesAnywhere: true,
  loadsPackage: (name, words) => words.has(name.replace(/^jest-(?:environment|runner|watch)-/, '')),
}
