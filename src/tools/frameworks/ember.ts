import { installedManifest } from '../../packages/locate.js'
import { dependencySections, namesIn } from '../../packages/manifest.js'
import { below, folderAlias } from '../../steps/aliases.js'
import type { Tool } from '../../steps/tool.js'
import { stringsOf } from '../../values.js'

const ownModules =
  /^(?:@ember\/|@glimmer\/|@ember-data\/|@embroider\/virtual\/|(?:ember|rsvp|require|htmlbars-inline-precompile)$)/

export const ember: Tool = {
  name: 'Ember',
  role: 'framework',
  summary: "`@ember/` and `@glimmer/` modules, the app's own name, addons, and its folders",
  packages: ['ember-cli', 'ember-source'],
  configs: /^ember-cli-build\.[cm]?js$/,
  traits: {
    extensions: ['.gjs', '.gts', '.hbs'],
    aliases: [{ pattern: /^@ember\// }],
    fallbacks: [{ pattern: ownModules }],
  },
  read({ disk, directory, manifest }) {
    if (!manifest) return []
    // An addon's modules lie in trees that the build renames and merges into the app.
    const addons = namesIn(manifest, dependencySections).filter((name) =>
      stringsOf(installedManifest(disk, directory, name)?.fields.keywords).includes('ember-addon'),
    )
    const own = [...stringsOf(manifest.name), 'dummy'].flatMap((name) => [
      { pattern: below(`${name}/config/environment`) },
      folderAlias(`${name}/test-support`, directory, 'addon-test-support'),
      folderAlias(name, directory, 'app', 'addon', '.', 'tests/dummy/app'),
    ])
    return [
      {
        fallbacks: [
          { pattern: /^\..*\/config\/environment$/ },
          ...own,
          ...addons.map((name) => ({ pattern: below(name) })),
        ],
      },
    ]
  },
  entries: /^(?:app|addon)\//,
  loadsPackage: (_name, _words, installed) => stringsOf(installed?.fields.keywords).includes('ember-addon'),
}
