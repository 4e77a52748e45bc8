import path from 'node:path'
import { expandGlobs, filesNamed, pathMatcher } from '../../disk/glob.js'
import { baseName, child } from '../../disk/paths.js'
import { hasAny } from '../../steps/bundling.js'
import { configIn, configNamed, configsOf, objectsIn, perUse } from '../../steps/configs.js'
import { browserPlatform, serverPlatform } from '../../steps/platforms.js'
import type { Traits } from '../../steps/resolve-options.js'
import type { Tool, Use } from '../../steps/tool.js'
import { aliasTraits, tentatively } from '../../steps/traits.js'
import type { Config } from '../../syntax/config/read-config.js'
import { at, Dict, listOf, textsOf, type Value } from '../../syntax/config/values.js'
import { ignoresPaths, vite, viteModules, viteTraits } from '../bundlers/vite.js'

interface Project {
  options: Dict
  config: Config
  /** The folder that its paths start from. */
  directory: string
  /** Another project may run the same test. */
  isOneOfSeveral: boolean
}

const isWorkspaceFile = (file: string) => /\.(?:workspace|projects)\./.test(baseName(file))
const anyConfig = configNamed('vitest|vite')

/** The objects of its own configs and of Vite's, and the projects that they list. */
const projectsOf = perUse((use): Project[] => {
  const { disk, directory } = use
  const inFile = (file: string, start: string) =>
    objectsIn(configIn(use, file).value).map((options) => ({
      options,
      config: configIn(use, file),
      directory: start,
      isOneOfSeveral: true,
    }))
  const listedIn = (list: Value, config: Config): Project[] => {
    const inline = listOf(list).flatMap((item) => objectsIn(item))
    const extended = inline.flatMap((options) => textsOf(options.get('extends')))
    const named = expandGlobs(disk, directory, textsOf(list)).flatMap((place) =>
      // A config of the usual name is found from the files around it.
      disk.isFile(place) && (path.dirname(place) === directory || !anyConfig.test(baseName(place)))
        ? inFile(place, path.dirname(place))
        : [],
    )
    return [
      ...inline.map((options) => ({ options, config, directory, isOneOfSeveral: true })),
      ...extended.flatMap((file) => inFile(path.resolve(path.dirname(config.file), file), directory)),
      ...named,
    ]
  }
  const configFiles = [...use.configFiles, ...filesNamed(disk, directory, configNamed('vite'))]
  return configsOf({ ...use, configFiles }).flatMap((config) =>
    isWorkspaceFile(config.file)
      ? listedIn(config.value, config)
      : objectsIn(config.value).flatMap((options) => [
          { options, config, directory, isOneOfSeveral: false },
          ...['projects', 'workspace'].flatMap((key) => listedIn(at(options, 'test', key), config)),
        ]),
  )
})

function rootOf({ options, directory }: Project): string {
  const [root = '.'] = [at(options, 'test', 'root'), at(options, 'root')].flatMap(textsOf)
  return path.resolve(directory, root)
}

function traitsOf(use: Use, project: Project): Traits[] {
  const { options, config, directory, isOneOfSeveral } = project
  // Beside a config of its own, it reads Vite's only if that one loads it.
  const isPassedOver = use.configFiles.length > 0 && !use.configFiles.includes(config.file)
  const traits = [
    aliasTraits(at(options, 'test', 'alias'), rootOf(project), config),
    ...viteTraits({ ...use, directory }, options, config),
    { modules: ['node_modules', child(rootOf(project), '__mocks__')] },
  ]
  return isOneOfSeveral || isPassedOver ? traits.map(tentatively) : traits
}

const isNamedInConfig = perUse((use) => {
  const matchers = projectsOf(use).map((project) =>
    pathMatcher(
      rootOf(project),
      ['include', 'setupFiles'].flatMap((key) => textsOf(at(project.options, 'test', key))),
    ),
  )
  return (file: string) => matchers.some((matches) => matches(file))
})

export const vitest: Tool = {
  name: 'Vitest',
  role: 'runner',
  summary: "Its tests and setup files, with the aliases of its config, its projects and Vite's config",
  packages: ['vitest'],
  commands: ['vitest'],
  configs: /^vitest\.(?:.+\.)?(?:config|workspace|projects)\.(?:.+\.)?[cm]?[jt]s$/,
  keepsModules: true,
  readsConfigOf: [vite],
  bundlesConfig: true,
  tests: (use, file) => isNamedInConfig(use)(file) || 'by-name',
  alone(use) {
    const objects = projectsOf(use).map(({ options }) => options)
    const isPlain = (object: Value) =>
      ignoresPaths(object) && !hasAny(at(object, 'test'), 'projects', 'workspace')
    const isRead = use.commands.length > 0 && !use.configFiles.some(isWorkspaceFile)
    return isRead && [new Dict(), ...objects].every(isPlain) ? { resolve: [{ appliesPaths: false }] } : {}
  },
  traits: { aliases: [viteModules], platforms: [serverPlatform, browserPlatform] },
  read: (use) => [
    ...projectsOf(use).flatMap((project) => traitsOf(use, project)),
    { modules: ['node_modules', child(use.directory, '__mocks__')] },
  ],
  loadsPackage: (name, words) => words.has(name.replace(/^@vitest\/(?:coverage|browser)-/, '')),
}
