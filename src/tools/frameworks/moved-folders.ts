// A framework's `entries` are written for its usual folders, which its config may move.
import path from 'node:path'
import { filesNamed } from '../../disk/glob.js'
import { isInside, relativePosix } from '../../disk/paths.js'
import { callsOf, configNamed, eachObject, perUse } from '../../steps/configs.js'
import type { Tool, Use } from '../../steps/tool.js'
import { at, textsOf, type Value } from '../../syntax/config/values.js'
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
  [svelteKit, { 'files.src': 'src', 'files.routes': 'src/routes', 'files.params': 'src/params' }],
])

/** SvelteKit has no config of its own: its options are a section of Svelte's, or are given to its Vite plugin. */
function optionsOf(use: Use): Value[] {
  if (use.tool !== svelteKit) return eachObject(use, (object) => [object])
  const both = { ...use, configFiles: filesNamed(use.disk, use.directory, configNamed('svelte|vite')) }
  return eachObject(both, (object, config) => [
    at(object, 'kit'),
    ...callsOf(config, /\.sveltekit\(\)$/).flat(),
  ])
}

const movesOf = perUse((use) =>
  Object.entries(settings.get(use.tool) ?? {}).flatMap(([key, usual]) =>
    optionsOf(use)
      .flatMap((options) => textsOf(at(options, ...key.split('.'))))
      .map((folder) => ({ usual, folder: path.resolve(use.directory, folder) })),
  ),
)

/** The paths from the site that a file would have, were no folder moved. */
export function usualPathsOf(use: Use, file: string): string[] {
  return movesOf(use)
    .filter(({ folder }) => isInside(file, folder))
    .map(({ usual, folder }) => path.posix.join(usual, relativePosix(folder, file)))
}
