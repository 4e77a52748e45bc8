import { filesNamed } from '../../disk/glob.js'
import { child } from '../../disk/paths.js'
import { hasAny } from '../../steps/bundling.js'
import { configNamed, eachObject, isNamedInConfig } from '../../steps/configs.js'
import { browserPlatform, serverPlatform } from '../../steps/platforms.js'
import type { Tool } from '../../steps/tool.js'
import { aliasTraits } from '../../steps/traits.js'
import { at, Dict, listOf, type Value } from '../../syntax/config/values.js'
import { ignoresPaths, vite, viteModules, viteTraits } from '../bundlers/vite.js'

export const vitest: Tool = {
  name: 'Vitest',
  role: 'runner',
  summary: "Its tests and setup files, with the aliases of its config and Vite's",
  packages: ['vitest'],
  commands: ['vitest'],
  configs: /^vitest\.(?:.+\.)?(?:config|workspace)\.(?:.+\.)?[cm]?[jt]s$/,
  keepsModules: true,
  readsConfigOf: [vite],
  tests: (use, file) => isNamedInConfig(use, file, ['test'], ['include', 'setupFiles']) || 'by-name',
  alone(use) {
    const configFiles = [...use.configFiles, ...filesNamed(use.disk, use.directory, configNamed('vite'))]
    const objects = eachObject({ ...use, configFiles }, (object) => [object])
    const isPlain = (object: Value) =>
      ignoresPaths(use, object) && !hasAny(at(object, 'test'), 'projects', 'workspace')
    const isRead = use.commands.length > 0 && !configFiles.some((file) => file.includes('.workspace.'))
    return isRead && [new Dict(), ...objects].every(isPlain) ? { resolve: [{ appliesPaths: false }] } : {}
  },
  traits: { aliases: [viteModules], platforms: [serverPlatform, browserPlatform] },
  read: (use) =>
    eachObject(use, (object, config) => {
      const projects = listOf(at(object, 'test', 'projects')).filter((project) => project instanceof Dict)
      return [object, ...projects].flatMap((project) => [
        aliasTraits(at(project, 'test', 'alias'), use.directory, config),
        ...viteTraits(use, project, config),
      ])
    }).concat({ modules: ['node_modules', child(use.directory, '__mocks__')] }),
  loadsPackage: (name, words) => words.has(name.replace(/^@vitest\/(?:coverage|browser)-/, '')),
}
