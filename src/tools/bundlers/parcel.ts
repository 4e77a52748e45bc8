import { writtenEntries } from '../../packages/entry-fields.js'
import { aliasOf, literal } from '../../steps/aliases.js'
import { outputAt } from '../../steps/outputs.js'
import { unknownBuild } from '../../steps/step.js'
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
  builds(use) {
    const source = fromJson(use.manifest?.fields.source)
    const outputs = writtenEntries(use.manifest?.fields ?? {}).flatMap((file) => outputAt(use, source, file))
    return [{ step: { ...unknownBuild, name: parcel.name }, outputs }]
  },
}
