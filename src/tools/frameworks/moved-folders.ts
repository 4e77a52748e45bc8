// A framework's `entries` are written for its usual folders, which its config may move.
import path from 'node:path'
import { filesNamed } from '../../disk/glob.js'
import { isInside, relativePosix } from '../../disk/paths.js'
import { configNamed, eachObject, perUse } from '../../steps/configs.js'
import type { Tool, Use } from '../../steps/tool.js'
import { at, textsOf } from '../../syntax/config/values.js'
import { astro } from './astro.js'
import { nitro } from './nitro.js'
import { nuxt } from './nuxt.js'
import { reactRouter } from './react-router.js'
import { svelteKit } from './sveltekit.js'

/** Each key of a config, with the place that it has by default. */
const settings = new Map<Tool, Record<string, string>>([
  [astro, { srcDir: 'src' }],
  [nitro, { srcDir: '.', scanDirs: '.' }],
  [nuxt, { srcDir: 'app', serverDir: 'server' }],
  [reactRouter, { appDirectory: 'app' }],
  [svelteKit, { 'kit.files.src': 'src', 'kit.files.routes': 'src/routes', 'kit.files.params': 'src/params' }],
])

const movesOf = perUse((use) => {
  const { disk, directory, tool } = use
  const keys = Object.entries(settings.get(tool) ?? {})
  if (keys.length === 0) return []
  const configFiles =
    tool === svelteKit ? filesNamed(disk, directory, configNamed('svelte')) : use.configFiles
  return eachObject({ ...use, configFiles }, (object) =>
    keys.flatMap(([key, usual]) =>
      textsOf(at(object, ...key.split('.'))).map((folder) => ({
        usual,
        folder: path.resolve(directory, folder),
      })),
    ),
  )
})

/** The paths from the site that a file would have, were no folder moved. */
export function usualPathsOf(use: Use, file: string): string[] {
  return movesOf(use)
    .filter(({ folder }) => isInside(file, folder))
    .map(({ usual, folder }) => path.posix.join(usual, relativePosix(folder, file)))
}
