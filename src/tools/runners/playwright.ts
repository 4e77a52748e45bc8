import path from 'node:path'
import { isInside, relativePosix } from '../../disk/paths.js'
import { configNamed, eachObject } from '../../steps/configs.js'
import { nodePlatform } from '../../steps/platforms.js'
import type { Tool, Use } from '../../steps/tool.js'
import { at, listOf, textsOf } from '../../syntax/config/values.js'

/** Such a `testDir` holds the app too. */
function holdsSources({ disk, directory }: Use, folder: string): boolean {
  const names = /(?:^|\/)(?:src|source|apps?|libs?|packages|components|pages|\.*)$/
  return names.test(relativePosix(directory, folder)) || disk.has(folder, 'src')
}

export const playwright: Tool = {
  name: 'Playwright',
  role: 'runner',
  summary: 'Its config, and the files in its `testDir`: only the tests, if that is a folder such as `src`',
  packages: ['@playwright/test'],
  commands: ['playwright'],
  configs: configNamed('playwright|playwright-ct'),
  tests(use, file) {
    const folders = eachObject(use, (object, config) =>
      [object, ...listOf(at(object, 'projects'))]
        .flatMap((project) =>
          ['testDir', 'globalSetup', 'globalTeardown'].flatMap((key) => textsOf(at(project, key))),
        )
        .map((folder) => path.resolve(path.dirname(config.file), folder)),
    )
    const around = folders.filter((folder) => isInside(file, folder))
    if (around.some((folder) => !holdsSources(use, folder))) return true
    return (folders.length === 0 || around.length > 0) && 'by-name'
  },
  traits: { platforms: [nodePlatform] },
  alone: () => ({ isOnlyLoader: true }),
}
