import { configNamed, eachObject } from '../../steps/configs.js'
import type { Tool } from '../../steps/tool.js'
import { aliasTraits } from '../../steps/traits.js'
import { at, textsOf } from '../../syntax/config/values.js'
import { extendedWebpackTraits } from '../bundlers/webpack.js'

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
  entries:
    /^(?:src\/)?(?:pages\/|(?:middleware|proxy|instrumentation(?:-client)?|mdx-components)\.\w+$|app\/(?:.+\/)?(?:page|layout|route|loading|error|global-error|not-found|forbidden|unauthorized|template|default|sitemap|robots|manifest|icon|apple-icon|opengraph-image|twitter-image)\.\w+$)/,
  generates: { folder: '.next', command: 'next typegen' },
  loadsPackage: (name, words) =>
    name === 'sharp' || (name === 'sass' && (words.has('scss') || words.has('sass'))),
}
