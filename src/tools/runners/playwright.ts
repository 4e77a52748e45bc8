import path from 'node:path'
import { isInside } from '../../disk/paths.js'
import { at, listOf, textsOf } from '../../syntax/config/values.js'
import { nodePlatform } from '../platforms.js'
import { configNamed, eachObject } from '../reading.js'
import { claimByConvention } from '../test-files.js'
import type { Tool } from '../tool.js'

export const playwright: Tool = {
  name: 'Playwright',
  role: 'runner',
  summary: 'Its config, and the files in its `testDir`',
  packages: ['@playwright/test'],
  commands: ['playwright'],
  configs: configNamed('playwright|playwright-ct'),
  claims(use, file) {
    const folders = eachObject(use, (object, config) =>
      [object, ...listOf(at(object, 'projects'))]
        .flatMap((project) =>
          ['testDir', 'globalSetup', 'globalTeardown'].flatMap((key) => textsOf(at(project, key))),
        )
        .map((folder) => path.resolve(path.dirname(config.file), folder)),
    )
    const isInTestFolder = folders.some((folder) => folder !== use.directory && isInside(file, folder))
    if (isInTestFolder) return 'test'
    return folders.length === 0 || folders.includes(use.directory) ? claimByConvention(use, file) : undefined
  },
  traits: { platforms: [nodePlatform], staysLax: true },
}
