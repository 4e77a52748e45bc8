import path from 'node:path'
import { cached, type Disk } from '../disk/disk.js'
import { isComponent, isPage, isScript } from '../disk/extensions.js'
import { expandGlobs } from '../disk/glob.js'
import { child, folderOf, isInside } from '../disk/paths.js'
import { writtenEntries } from '../packages/entry-fields.js'
import { isExemptFromIgnoring, isGitIgnored } from '../packages/gitignore.js'
import { manifestIn, packageOf } from '../packages/manifest.js'
import { buildLayoutsIn } from './builds/tsconfig-outputs.js'

interface PackageFiles {
  sources: string[]
  /** Stylesheets and pages: not parsed, but they can name packages and modules. */
  documents: string[]
  /** Configs that are no scripts. */
  settings: string[]
  /** The folders of the packages below it, also those that are committed under a node_modules. */
  nested: string[]
}

const neverSources = new Set(
  `node_modules bower_components .git .hg .yarn .pnp.cjs .pnp.loader.mjs .pnpm-store .cache .turbo .nx .next .nuxt
   .output .svelte-kit .astro .angular .expo .vercel .netlify .wrangler .parcel-cache .docusaurus`.split(
    /\s+/,
  ),
)

/** A package's own files, without what git ignores, build output and nested packages. */
export const filesOfPackage = cached((disk, root): PackageFiles => {
  const files: PackageFiles = { sources: [], documents: [], settings: [], nested: [] }
  const outputFolders = outputFoldersOf(disk, root)
  const pending = [root]
  for (const directory of pending) {
    for (const [name, entry] of disk.list(directory)) {
      const list = entry === 'directory' ? pending : entry === 'file' ? listFor(files, name) : undefined
      const file = child(directory, name)
      if (name === 'node_modules' && directory !== root && isExemptFromIgnoring(disk, file))
        files.nested.push(...expandGlobs(disk, file, ['*/package.json', '@*/*/package.json']).map(folderOf))
      if (!list || neverSources.has(name) || outputFolders.has(file)) continue
      if (isGitIgnored(disk, root, file, list === pending)) continue
      const manifest =
        list === pending && disk.list(file).has('package.json') ? manifestIn(disk, file) : undefined
      if (manifest && packageOf(disk, file) === manifest) files.nested.push(file)
      else list.push(file)
    }
  }
  return files
})

const settingsName =
  /^(?!.*lock|pnpm-workspace)(?:.*\.(?:ya?ml|toml|sh)|\..*rc(?:\.\w+)?|(?:.*config.*|app|angular|nest-cli|nx|project|wrangler|deno|manifest|vercel|firebase|nodemon)\.jsonc?|(?:Docker|Proc|Make)file)$/

function listFor({ sources, documents, settings }: PackageFiles, name: string): string[] | undefined {
  if (isScript(name) || isComponent(name)) return sources
  if (settingsName.test(name)) return settings
  return /\.(?:css|s[ac]ss|less|styl)$/.test(name) || isPage(name) ? documents : undefined
}

/** `build`, `out` and `lib` may hold sources. They count as output where tsconfig or the entry points say so. */
function outputFoldersOf(disk: Disk, root: string): Set<string> {
  const configured = buildLayoutsIn(disk, root).map(({ outputFolder }) => outputFolder)
  const entries = writtenEntries(manifestIn(disk, root)?.fields ?? {}).map((entry) =>
    path.resolve(root, entry),
  )
  const published = ['build', 'out']
    .map((name) => child(root, name))
    .filter((folder) => disk.has(root, 'src') && entries.some((entry) => isInside(entry, folder)))
  const holdsSources = (folder: string) =>
    buildLayoutsIn(disk, root).some(({ sourceFolders }) => sourceFolders.includes(folder))
  const conventional = ['dist', 'coverage', 'storybook-static'].map((name) => child(root, name))
  return new Set([...configured.filter((folder) => !holdsSources(folder)), ...published, ...conventional])
}
