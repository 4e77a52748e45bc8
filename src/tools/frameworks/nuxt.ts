import { expandGlobs } from '../../disk/glob.js'
import { child } from '../../disk/paths.js'
import { installedManifest } from '../../packages/locate.js'
import { declares, dependencySections, namesIn, type Manifest } from '../../packages/manifest.js'
import { folderAlias } from '../../steps/aliases.js'
import { configNamed, eachObject, movedBy } from '../../steps/configs.js'
import type { Tool } from '../../steps/tool.js'
import { aliasTraits } from '../../steps/traits.js'
import { at, textsOf } from '../../syntax/config/values.js'
import { virtualModules } from './nitro.js'

const ownModules =
  /^#(?:imports|components|app|app-manifest|build|head|vue-router|internal|nitro|spa-template|layers|unhead)(?:\/|$)/

export const nuxt: Tool = {
  name: 'Nuxt',
  role: 'framework',
  summary: '`#` modules, `~` and `@`, the aliases of its config and modules, and its folders',
  packages: ['nuxt'],
  commands: ['nuxt', 'nuxi'],
  configs: configNamed('nuxt'),
  traits: { extensions: ['.vue'], fallbacks: [{ pattern: ownModules }] },
  read(use) {
    const { disk, directory } = use
    const configured = eachObject(use, (object) => textsOf(at(object, 'srcDir')))
    const sources = [...configured, ...(disk.has(directory, 'app') ? ['app'] : []), '.']
    // Layers bring their own `~`, so these serve only where the generated tsconfig has no answer.
    const fallbacks = [
      ...['~~', '@@'].map((name) => folderAlias(name, directory, '.')),
      ...['~', '@'].map((name) => folderAlias(name, directory, ...sources)),
      ...['shared', 'server'].map((name) => folderAlias(`#${name}`, directory, name)),
    ]
    return [
      { fallbacks, roots: [child(directory, 'public')] },
      virtualModules(use, expandGlobs(disk, directory, ['modules/**/*.{js,ts,mjs}'])),
      ...eachObject(use, (object, config) => [
        ...[object, at(object, 'nitro'), at(object, 'vite', 'resolve')].map((section) => ({
          fallbacks: aliasTraits(at(section, 'alias'), directory, config).aliases?.map(({ pattern }) => ({
            pattern,
          })),
        })),
      ]),
    ]
  },
  moves: movedBy({ srcDir: 'app', serverDir: 'server' }),
  entries:
    /^(?:app\/|src\/)?(?:composables|utils|middleware|plugins|server|modules|stores|shared)\/|^(?:app\/)?(?:app\.config|router\.options)\./,
  // The code that modules generate imports their dependencies from the app, and VueUse's module finds its add-ons.
  loadsPackage(name, _words, _installed, { disk, directory, manifest }) {
    const dependenciesOf = (holder: Manifest) =>
      namesIn(holder, ['dependencies']).flatMap(
        (other) => installedManifest(disk, holder.directory, other) ?? [],
      )
    const modules = (manifest ? namesIn(manifest, dependencySections) : [])
      .filter((other) => other.includes('nuxt'))
      .flatMap((other) => installedManifest(disk, directory, other) ?? [])
    return (
      name.startsWith('@vueuse/') ||
      modules.some((module) => [module, ...dependenciesOf(module)].some((each) => declares(each, name)))
    )
  },
  generates: { specifiers: /^#/, folder: '.nuxt', command: 'nuxt prepare' },
}
