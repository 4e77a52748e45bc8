import path from 'node:path'
import { child, isInstalled } from '../../disk/paths.js'
import { optionValues } from '../../packages/command-line.js'
import { installedManifest } from '../../packages/locate.js'
import { dependencySections, namesIn } from '../../packages/manifest.js'
import { below, type Alias } from '../../steps/aliases.js'
import type { Bundle, Refusal } from '../../steps/bundle.js'
import { formatNamed, hasAny, patternsOf } from '../../steps/bundling.js'
import {
  configNamed,
  eachObject,
  hasOnlyPlugins,
  pluginNamed,
  runsOf,
  type Run,
} from '../../steps/configs.js'
import { outputsOf } from '../../steps/outputs.js'
import { browserPlatformOfBuild } from '../../steps/platforms.js'
import type { Traits } from '../../steps/resolve-options.js'
import { anyPackage, browser, type Build, type Output, type Step } from '../../steps/step.js'
import type { Tool, Use } from '../../steps/tool.js'
import { externalTraits, pluginTraits, resolveTraits, tentatively } from '../../steps/traits.js'
import { isBefore } from '../../steps/versions.js'
import type { Config } from '../../syntax/config/read-config.js'
import {
  at,
  Dict,
  dictOf,
  fromJson,
  isOpen,
  listOf,
  merged,
  textsOf,
  unknown,
  type Value,
} from '../../syntax/config/values.js'
import { isString } from '../../values.js'
import { rolldownStep } from './rolldown.js'
import { outputOptionsOf, outputsOfRollup, plainPlugins, rollupStep } from './rollup.js'

/** One object of a Vite config, wherever it stands. */
export function viteTraits(use: Use, object: Value, config: Config): Traits[] {
  const root = path.resolve(use.directory, textsOf(at(object, 'root'))[0] ?? '.')
  const bundlerOptions = ['rollupOptions', 'rolldownOptions'].map((key) => at(object, 'build', key))
  return [
    ...changesByPlugins(object)
      .flatMap((change) => resolveTraits(at(change, 'resolve'), root, config))
      .map(tentatively),
    ...resolveTraits(at(object, 'resolve'), root, config, 'first-literal'),
    ...bundlerOptions.map((options) => externalTraits(at(options, 'external'), config)),
    ...pluginTraits(use, config),
    {
      conditions: textsOf(at(object, 'ssr', 'resolve', 'conditions')),
      roots: [root, path.resolve(root, textsOf(at(object, 'publicDir'))[0] ?? 'public')],
    },
  ]
}

/** A plugin's hook returns more config, or changes the one that it gets, whose aliases are an object or a list. */
function changesByPlugins(object: Value): Value[] {
  const plugins = listOf(at(object, 'plugins'))
    .flatMap(listOf)
    .flatMap(listOf)
    .filter((plugin) => plugin instanceof Dict)
  return plugins
    .flatMap((plugin) => [plugin.get('config'), plugin.get('configResolved')])
    .map((hook) => (hook instanceof Dict ? hook.get('handler') : hook))
    .filter((hook) => typeof hook === 'function')
    .flatMap((hook) =>
      [{}, []].flatMap((alias) => {
        const given = fromJson({ resolve: { alias, conditions: [], extensions: [] } })
        return [given, hook([given, unknown])]
      }),
    )
}

export const viteModules: Alias = {
  pattern: /^(?:vite\/modulepreload-polyfill(?:\.js)?|\/?@vite\/(?:client|env))$/,
}

/** Whether neither a plugin nor an option applies tsconfig's `paths`. From version 8 on, a build does without. */
export function ignoresPaths(options: Value): boolean {
  const plugins = at(options, 'plugins')
  return (
    hasOnlyPlugins(plugins, plainPlugins) &&
    !pluginNamed(plugins, /tsconfig-paths/) &&
    !hasAny(at(options, 'resolve'), 'tsconfigPaths')
  )
}

/** The modules that a page loads. */
function scriptsOfPage({ disk }: Use, root: string, file = child(root, 'index.html')): Output[] {
  const page = disk.isFile(file) ? (disk.readConfig(file).text ?? '') : ''
  const tags = page.replace(/<!--[^]*?-->/g, '').match(/<script\b[^>]*>/g) ?? []
  return tags.flatMap((tag) => {
    const source = /\btype=["']?module/.test(tag) ? /\bsrc=["']?([^"'\s>]+)/.exec(tag)?.[1] : undefined
    return source === undefined
      ? []
      : {
          source: path.join(source.startsWith('/') ? root : path.dirname(file), source),
          stem: path.join(root, 'dist', 'assets', 'index'),
        }
  })
}

function buildsOf(use: Use, { options, command }: Run): Build[] {
  if (command?.args[0] === 'preview') return []
  const build = at(options, 'build')
  const given = (name: string) => command && optionValues(command, name)[0]
  const server = given('--ssr') ?? (command?.args.includes('--ssr') || at(build, 'ssr'))
  const folder = given('--outDir') ?? at(build, 'outDir')
  const library = at(build, 'lib')
  const own = dictOf(['plugins', 'define'].map((key) => [key, at(options, key)]))
  const bundlerOptions = merged(own, at(build, 'rolldownOptions') ?? at(build, 'rollupOptions'))

  return outputOptionsOf(use, { command: undefined, options: bundlerOptions }).flatMap((output): Build[] => {
    const stepFor = (name: Value): Step => {
      const format = formatNamed(at(output, 'format') ?? name)
      const step = isBefore(use, 'vite', '8')
        ? {
            ...rollupStep(vite.name, output, format),
            reexportsTypes: true,
            ignoresEsModuleFlag: library && format === 'commonjs' ? ('always' as const) : undefined,
          }
        : rolldownStep(vite.name, output, format, server ? 'node' : 'browser')
      const isUnknown =
        step.isUnknown ||
        hasAny(build, 'commonjsOptions') ||
        hasAny(options, 'environments') ||
        isOpen(server)
      return {
        ...step,
        isUnknown,
        resolve: [{ appliesPaths: !(isBefore(use, 'vite', '8') && ignoresPaths(options)) }],
      }
    }
    const outputs = outputsOfRollup(use, output, folder)
    if (server) {
      const entry = isString(server) ? server : at(library, 'entry')
      const inlined = [
        ...(patternsOf(at(options, 'ssr', 'noExternal'), true) ?? [anyPackage]),
        ...linkedPackages(use),
      ]
      const step = {
        ...stepFor('es'),
        external: { patterns: [anyPackage], except: inlined, areCompleted: true },
      }
      return [{ step, command, outputs: [...outputsOf(use, entry, folder), ...outputs] }]
    }
    if (library) {
      const all = [...outputsOfLibrary(use, library, folder), ...outputs]
      return listOf(at(library, 'formats') ?? ['es', 'umd']).map((name) => ({
        step: stepFor(name),
        command,
        outputs: all,
      }))
    }
    const root = path.resolve(use.directory, textsOf(at(options, 'root'))[0] ?? '.')
    const step = { ...stepFor('es'), external: undefined }
    return [{ step, command, outputs: [...scriptsOfPage(use, root), ...outputs], runtime: browser }]
  })
}

function outputsOfLibrary(use: Use, library: Value, folder: Value): Output[] {
  const [entry, name] = [at(library, 'entry'), at(library, 'fileName')]
  const written = typeof name === 'function' ? name(['es', unknown]) : name
  const named = isString(written) ? written : (use.manifest?.name?.replace(/^@.*\//, '') ?? 'index')
  return [
    ...outputsOf(use, entry, folder),
    ...(isString(entry) ? outputsOf(use, dictOf([[named, entry]]), folder) : []),
  ]
}

/** A build for servers inlines the packages that are linked, as those of a workspace are. */
function linkedPackages({ disk, directory, manifest }: Use): RegExp[] {
  return (manifest ? namesIn(manifest, dependencySections) : [])
    .filter((name) => !isInstalled(installedManifest(disk, directory, name)?.file ?? ''))
    .map(below)
}

/** Besides the plain ones, these answer for no builtin. */
const appPlugins =
  /^(?:@sveltejs\/(?:kit\/vite|vite-plugin-svelte|enhanced-img)|@vitejs\/plugin-(?:legacy|basic-ssl)|@tanstack\/router-(?:vite-)?plugin(?:\/vite)?|@sentry\/vite-plugin|unocss\/vite|vite-plugin-(?:svgr|pwa|checker|solid|vue-devtools|devtools-json|compression2?|inspect))(?:\.\w+)?\(\)$/

/** A plugin of the project's own, with no hook that could change what is imported. */
function isBystander(plugin: Value): boolean {
  const harmless =
    /^(?:name|apply|enforce|configure\w*Server|handleHotUpdate|build(?:Start|End)|\w+Bundle|renderChunk)$/
  return plugin instanceof Dict && !plugin.isOpen && [...plugin.keys()].every((key) => harmless.test(key))
}

/** Before version 8 a builtin becomes an empty module, which fails only for a name that is taken from it. */
export function refusalsOfVite(use: Use, options: Value): Refusal[] {
  const name = installedManifest(use.disk, use.directory, 'vite')?.name ?? 'vite'
  const bundlerOptions = at(options, 'build', 'rollupOptions')
  const plugins = [options, bundlerOptions].flatMap((holder) => listOf(at(holder, 'plugins')).flatMap(listOf))
  const isRead =
    plugins.every(
      (plugin) =>
        isBystander(plugin) || [plainPlugins, appPlugins].some((known) => hasOnlyPlugins(plugin, known)),
    ) &&
    !hasAny(options, 'environments') &&
    !hasAny(bundlerOptions, 'shimMissingExports') &&
    !isOpen(at(bundlerOptions, 'external'))
  return isRead && name === 'vite' && isBefore(use, 'vite', '8')
    ? [{ reason: 'builtin', specifiers: /^/, only: 'used-names' }]
    : []
}

function bundlesOf(use: Use, run: Run): Bundle[] {
  // A folder after `build` is another root.
  const [action, next = '-'] = run.command?.args ?? []
  const builds = action === 'build' && next.startsWith('-') ? buildsOf(use, run) : []
  const root = path.resolve(use.directory, textsOf(at(run.options, 'root'))[0] ?? '.')
  const input = at(run.options, 'build', 'rollupOptions', 'input') ?? child(root, 'index.html')
  const inputs = textsOf(input instanceof Dict ? [...input.values()] : input).map((file) =>
    path.resolve(root, file),
  )
  const starts = inputs.flatMap((file) =>
    file.endsWith('.html') ? scriptsOfPage(use, root, file).map(({ source }) => source) : file,
  )
  if (!builds.some(({ runtime }) => runtime === browser) || isOpen(at(run.options, 'root'))) return []
  return [
    { side: 'browser', platform: browserPlatformOfBuild, starts, refuses: refusalsOfVite(use, run.options) },
  ]
}

export const vite: Tool = {
  name: 'Vite',
  role: 'bundler',
  summary: 'Aliases, extensions, conditions, externals, and the entries of app, library and SSR builds',
  packages: ['vite'],
  commands: ['vite'],
  configs: configNamed('vite'),
  traits: { aliases: [viteModules] },
  read: (use) => eachObject(use, (object, config) => viteTraits(use, object, config)),
  sharesConfig: true,
  bundlesConfig: true,
  builds: (use) => runsOf(use).flatMap((run) => buildsOf(use, run)),
  bundles: (use) => runsOf(use).flatMap((run) => bundlesOf(use, run)),
  loadsPackage: (name, words) =>
    Object.entries({
      sass: /^s[ac]ss$/,
      'sass-embedded': /^s[ac]ss$/,
      less: /^less$/,
      stylus: /^styl(?:us)?$/,
    }).some(
      ([preprocessor, extension]) => name === preprocessor && [...words].some((word) => extension.test(word)),
    ),
}
