import { expandGlobs } from '../../disk/glob.js'
import { baseName, child, folderOf, isInside, relativePosix } from '../../disk/paths.js'
import { exactly } from '../../steps/aliases.js'
import type { Bundle, Refusal } from '../../steps/bundle.js'
import { hasAny } from '../../steps/bundling.js'
import { configNamed, configsOf, eachObject } from '../../steps/configs.js'
import { browserPlatformOfBuild, nodePlatform } from '../../steps/platforms.js'
import type { Tool, Use } from '../../steps/tool.js'
import { aliasTraits } from '../../steps/traits.js'
import { isAtLeast, isBefore } from '../../steps/versions.js'
import { at, isOpen, textsOf, Unknown, type Value } from '../../syntax/config/values.js'
import { extendedConfigs, extendedWebpackTraits, isSelfContained } from '../bundlers/webpack.js'

const polyfilled =
  'assert|buffer|constants|crypto|domain|events|http|https|os|path|process|punycode|querystring|stream|string_decoder|sys|timers|tty|url|util|vm|zlib'

/** The packages whose wrappers of the config answer for no builtin. */
const plainWrappers =
  /^(?:@next\/(?:mdx|bundle-analyzer)|@sentry\/nextjs|next-intl\/plugin|next-(?:pwa|plausible|contentlayer2?)|@serwist\/next|@content-collections\/next|fumadocs-mdx\/next|botid\/next\/config)\b/

/** Where that is not known, only what both bundlers refuse counts. */
function buildsWithWebpack(use: Use): boolean {
  const flags = use.commands.filter(({ args }) => args[0] === 'build').flatMap(({ args }) => args)
  return (
    flags.includes('--webpack') ||
    (isBefore(use, 'next', '16') && !flags.some((flag) => flag.startsWith('--turbo')))
  )
}

function refusedBuiltins(use: Use, objects: Value[]): Refusal[] {
  const mayUseWebpack = buildsWithWebpack(use) || !isAtLeast(use, 'next', '16')
  const changes = mayUseWebpack ? objects.flatMap((object) => extendedConfigs(at(object, 'webpack'))) : []
  const isConfig = (value: Value): boolean =>
    objects.includes(value) ||
    changes.includes(value) ||
    (value instanceof Unknown && isConfig(value.args[0]))
  const mayChangeConfig = ({ origin, args }: Unknown) => !plainWrappers.test(origin) && args.some(isConfig)
  if (!changes.every(isSelfContained) || configsOf(use).some(({ calls }) => calls.some(mayChangeConfig)))
    return []
  const bare: Refusal = {
    reason: 'builtin',
    specifiers: new RegExp(`^(?!node:|(?:${polyfilled})$|_stream_)`),
  }
  return buildsWithWebpack(use)
    ? [bare, { reason: 'builtin', specifiers: /^node:/ }]
    : [
        bare,
        {
          reason: 'builtin',
          specifiers: new RegExp(`^node:(?!(?:${polyfilled})$)`),
          only: 'statements',
          checked: 'last',
        },
      ]
}

/** The files of a router, each with its path there without the extension. The folder beside `src` comes first. */
function filesOfRouter(
  { disk, directory }: Use,
  router: string,
  extensions: string[],
): [file: string, name: string][] {
  const folder = [directory, child(directory, 'src')].find((each) => disk.has(each, router))
  const root = folder && child(folder, router)
  return (root ? expandGlobs(disk, root, ['**/*']) : []).flatMap((file) => {
    const extension = extensions.find((each) => file.endsWith(`.${each}`) && !file.endsWith('.d.ts'))
    return root && extension ? [[file, relativePosix(root, file).slice(0, -extension.length - 1)]] : []
  })
}

function bundlesOf(use: Use): Bundle[] {
  const objects = eachObject(use, (object): Value[] => [object])
  const listed = objects.flatMap((object) => textsOf(at(object, 'pageExtensions')))
  const extensions = listed.length > 0 ? listed : ['js', 'jsx', 'ts', 'tsx']
  const inApp = filesOfRouter(use, 'app', extensions).filter(([, name]) => !/(?:^|\/)_.*\//.test(name))
  const named = (names: RegExp) =>
    inApp.filter(([, name]) => names.test(baseName(name))).map(([file]) => file)
  const pages = named(/^page$/)
  const around = named(/^(?:layout|template|loading|error|not-found)$/).filter((file) =>
    pages.some((page) => isInside(page, folderOf(file))),
  )
  const oldPages = filesOfRouter(use, 'pages', extensions).filter(
    ([, name]) => !/^(?:api(?:\/|$)|_document$)/.test(name),
  )

  const rewritesImports = objects.some(
    (object) =>
      hasAny(object, 'modularizeImports') || hasAny(at(object, 'experimental'), 'optimizePackageImports'),
  )
  const common = {
    replacesTypeof: true,
    skipsUnusedModules: rewritesImports ? ('always' as const) : !buildsWithWebpack(use),
  }
  const serverOnly: Refusal = {
    reason: 'server-only',
    allowed: 'in server code of the App Router',
    specifiers: exactly('server-only', 'next/headers'),
    only: 'statements',
    checked: 'first',
  }
  const client: Omit<Bundle, 'starts'> = {
    ...common,
    side: 'browser',
    platform: browserPlatformOfBuild,
    endsAt: { directive: 'use server' },
    refuses: [...refusedBuiltins(use, objects), ...(isAtLeast(use, 'next', '13.4') ? [serverOnly] : [])],
  }
  return [
    { ...client, starts: [...pages, ...around], beginsAt: 'use client' },
    {
      ...client,
      starts: isOpen(objects.map((object) => at(object, 'pageExtensions')))
        ? []
        : oldPages.map(([file]) => file),
      removedExports: ['getServerSideProps', 'getStaticProps', 'getStaticPaths'],
    },
    {
      ...common,
      side: 'server',
      platform: { ...nodePlatform, conditions: ['react-server', 'node', 'module', 'production'] },
      starts: [...pages, ...around, ...named(/^route$/)],
      endsAt: { directive: 'use client' },
      refuses: [{ reason: 'client-only', specifiers: exactly('client-only'), only: 'statements' }],
    },
  ]
}

export const next: Tool = {
  name: 'Next.js',
  role: 'framework',
  summary: 'Its own modules, its routes, and aliases for webpack and Turbopack',
  packages: ['next'],
  commands: ['next'],
  configs: configNamed('next'),
  traits: { aliases: [{ pattern: /^(?:server-only|client-only|styled-jsx(?:\/css|\/style)?)$/ }] },
  read: (use) =>
    eachObject(use, (object, config) => [
      ...extendedWebpackTraits(use, at(object, 'webpack'), config),
      ...[at(object, 'turbopack'), at(object, 'experimental', 'turbo')].flatMap((turbopack) => [
        aliasTraits(at(turbopack, 'resolveAlias'), use.directory, config),
        { extensions: textsOf(at(turbopack, 'resolveExtensions')) },
      ]),
    ]),
  // A library may declare it too, and have a folder named `pages`.
  bundles: (use) => (use.isAtWork ? bundlesOf(use) : []),
  mayRefuse: /^(?:server-only|client-only|next\/headers)$/,
  entries:
    /^(?:src\/)?(?:pages\/|(?:middleware|proxy|instrumentation(?:-client)?|mdx-components)\.\w+$|app\/(?:.+\/)?(?:page|layout|route|loading|error|global-error|not-found|forbidden|unauthorized|template|default|sitemap|robots|manifest|icon|apple-icon|opengraph-image|twitter-image)\.\w+$)/,
  generates: { folder: '.next', command: 'next typegen' },
  loadsPackage: (name, words) =>
    name === 'sharp' || (name === 'sass' && (words.has('scss') || words.has('sass'))),
}
