import { writtenEntries } from '../../packages/entry-fields.js'
import { aliasOf, literal } from '../../steps/configs.js'
import { productAt } from '../../steps/outputs.js'
import type { Tool } from '../../steps/tool.js'
import { entriesIn, fromJson } from '../../syntax/config/values.js'

export const parcel: Tool = {
  name: 'Parcel',
  role: 'bundler',
  summary: '`~/`, schemes such as `url:`, globs, and `alias` and `source` in package.json',
  packages: ['parcel'],
  commands: ['parcel'],
  configs: /^\.parcelrc$/,
  read({ directory, manifest }) {
    const schemes = /^(?:url|data-url|bundle-text|raw|jsx|worklet|blob-url|npm):/
    const aliases = entriesIn(fromJson(manifest?.fields.alias)).map(([key, target]) =>
      aliasOf(key, /^\.|\*/.test(key) ? undefined : target, directory),
    )
    const own = [
      { pattern: schemes, targets: [''] },
      { pattern: /\*/ },
      { pattern: /^~\/?/, targets: [`${literal(directory)}/`] },
    ]
    return [{ aliases: [...aliases, ...own], mainFields: ['source'] }]
  },
  products: (use) =>
    writtenEntries(use.manifest?.fields ?? {}).flatMap((file) =>
      productAt(use, fromJson(use.manifest?.fields.source), file),
    ),
}
