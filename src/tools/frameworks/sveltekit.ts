import path from 'node:path'
import { isScript } from '../../disk/extensions.js'
import { expandGlobs, filesNamed } from '../../disk/glob.js'
import { baseName, child, folderOf, isInside, relativePosix } from '../../disk/paths.js'
import type { FileText } from '../../disk/text.js'
import { aliasOf, folderAlias } from '../../steps/aliases.js'
import type { Bundle } from '../../steps/bundle.js'
import { hasAny } from '../../steps/bundling.js'
import { callsOf, configNamed, configsOf, movedBy, objectsIn } from '../../steps/configs.js'
import { browserPlatformOfBuild } from '../../steps/platforms.js'
import type { Tool, Use } from '../../steps/tool.js'
import { isAtLeast, isBefore } from '../../steps/versions.js'
import type { Config } from '../../syntax/config/read-config.js'
import { at, entriesIn, isOpen, textsOf, type Value } from '../../syntax/config/values.js'
import { collectExports } from '../../syntax/exports/exports.js'
import { parseFile } from '../../syntax/parsing/parse.js'
import { escapeRegExp } from '../../values.js'
import { refusalsOfVite } from '../bundlers/vite.js'

interface Options {
  kit: Value
  file: string
}

function configsNamed(use: Use, name: string): Config[] {
  return configsOf({ ...use, configFiles: filesNamed(use.disk, use.directory, configNamed(name)) })
}

/** The options that the Vite plugin is given, and else those of svelte.config.js. */
function optionsOf(use: Use): Options[] {
  const given = configsNamed(use, 'vite').flatMap((config) => {
    // A config that is a function makes its calls only once it is called.
    objectsIn(config.value)
    return callsOf(config, /^@sveltejs\/kit\/vite\.sveltekit\(\)$/).flatMap(([kit]) =>
      kit === undefined ? [] : { kit, file: config.file },
    )
  })
  return given.length > 0
    ? given
    : configsNamed(use, 'svelte').flatMap(({ value, file }) =>
        objectsIn(value).map((object) => ({ kit: at(object, 'kit'), file })),
      )
}

const isVersion3 = (use: Use) => isAtLeast(use, '@sveltejs/kit', '3')

/** A place that the option `files` may move. */
function placeOf(options: Options[], name: 'lib' | 'routes'): string {
  const written = (key: string) => options.flatMap(({ kit }) => textsOf(at(kit, 'files', key)))[0]
  return written(name) ?? `${written('src') ?? 'src'}/${name}`
}

/** Version 3 guards a `server` folder anywhere but among the routes, and version 2 only the one in `lib`. */
function serverFiles(use: Use, options: Options[]): RegExp {
  const from = (name: 'lib' | 'routes') =>
    escapeRegExp(relativePosix(use.directory, path.resolve(use.directory, placeOf(options, name))))
  const pattern = isVersion3(use)
    ? `.*[/.]server\\.[^/]+$|(?!${from('routes')}/|static/).*/server/`
    : `.*\\.server\\.[^/]+$|${from('lib')}/server/`
  return new RegExp(`^(?!\\.\\./|node_modules/)(?:${pattern})`)
}

function bundlesOf(use: Use): Bundle[] {
  const { disk, directory } = use
  const options = optionsOf(use)
  const inRoutes = expandGlobs(disk, path.resolve(directory, placeOf(options, 'routes')), ['**/*']).filter(
    (file) => baseName(file).startsWith('+'),
  )
  // Where every page turns `csr` off, no client is built.
  const withoutClient = inRoutes
    .filter((file) => isScript(file) && disk.parseSource(file, turnsClientOff))
    .map(folderOf)
  const pages = inRoutes.filter(
    (file) =>
      /^\+(?:page|layout|error)(?:@[^.]*)?\.(?:svelte|[jt]s)$/.test(baseName(file)) &&
      !withoutClient.some((folder) => isInside(file, folder)),
  )
  const hasOwnHooks = options.some(({ kit }) => hasAny(at(kit, 'files'), 'hooks', 'src'))
  const hooks =
    hasOwnHooks || pages.length === 0
      ? []
      : filesNamed(disk, child(directory, 'src'), /^hooks(?:\.client)?\.[jt]s$/)
  const [viteOptions] = configsNamed(use, 'vite').flatMap(({ value }) => objectsIn(value))
  return [
    {
      side: 'browser',
      platform: { ...browserPlatformOfBuild, conditions: [...browserPlatformOfBuild.conditions, 'svelte'] },
      starts: [...pages, ...hooks],
      endsAt: { files: /[./]remote\.[jt]s$/ },
      skipsUnusedModules: !isBefore(use, 'vite', '8'),
      refuses: [
        {
          reason: 'server-only',
          specifiers: /^\$(?:env\/(?:static|dynamic)\/private|app\/(?:server|env\/private))$/,
          files: serverFiles(use, options),
        },
        ...refusalsOfVite(use, viteOptions),
      ],
    },
  ]
}

function turnsClientOff(content: FileText, file: string): boolean {
  const tree = content.text?.includes('csr') ? parseFile(content, file).tree : undefined
  return tree !== undefined && collectExports(tree.program).some(({ name }) => name === 'csr')
}

export const svelteKit: Tool = {
  name: 'SvelteKit',
  role: 'framework',
  summary:
    '`$lib` before version 3, the aliases of its options, its routes, and what `svelte-kit sync` writes',
  packages: ['@sveltejs/kit'],
  commands: ['svelte-kit'],
  read(use) {
    const options = optionsOf(use)
    const written = options.flatMap(({ kit }) => entriesIn(at(kit, 'alias')))
    return [
      {
        fallbacks: [
          ...(isVersion3(use) ? [] : [folderAlias('$lib', use.directory, placeOf(options, 'lib'))]),
          ...written.map(([key, to]) => aliasOf(key, to, use.directory)),
        ],
        unread: options.filter(({ kit }) => isOpen(at(kit, 'alias'))).map(({ file }) => file),
      },
    ]
  },
  bundles: bundlesOf,
  mayRefuse: /server[./]|^\$.*\/(?:private|server)$|server\\/,
  moves: movedBy({ src: 'src', routes: 'src/routes', params: 'src/params' }, (use) =>
    optionsOf(use).map(({ kit }) => at(kit, 'files')),
  ),
  entries: /^src\/(?:routes\/(?:.+\/)?\+|params\/|hooks\.|service-worker)/,
  generates: {
    specifiers: /^\$(?:app\/|env\/|service-worker$)|\/\$types(?:\.js|\.d\.ts)?$/,
    folder: '.svelte-kit',
    command: 'svelte-kit sync',
  },
}
