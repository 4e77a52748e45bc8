import { child } from '../../disk/paths.js'
import { aliasTraits, eachObject } from '../../steps/configs.js'
import { browserPlatform, serverPlatform } from '../../steps/platforms.js'
import { claimByConvention, isNamedInConfig } from '../../steps/test-files.js'
import type { Tool } from '../../steps/tool.js'
import { at, Dict, listOf } from '../../syntax/config/values.js'
import { viteModules, viteTraits } from '../bundlers/vite.js'

export const vitest: Tool = {
  name: 'Vitest',
  role: 'runner',
  summary: "Its tests and setup files, with the aliases of its config and Vite's",
  packages: ['vitest'],
  commands: ['vitest'],
  configs: /^vitest\.(?:.+\.)?(?:config|workspace)\.(?:.+\.)?[cm]?[jt]s$/,
  claims: (use, file) =>
    claimByConvention(use, file) ??
    (isNamedInConfig(use, file, ['test'], ['include', 'setupFiles']) ? 'test' : undefined),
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
