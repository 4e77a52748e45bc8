// Tells from package.json and config file names whether code is built before it runs. Nothing is executed.
import path from 'node:path'
import { cached, type Disk } from '../disk/disk.js'
import { child, isInside } from '../disk/paths.js'
import { declares, enclosingPackageOf, manifestIn, packageOf, type Manifest } from '../packages/manifest.js'
import { targetsOf } from '../packages/map-targets.js'
import { isWorkspaceMember } from '../packages/workspace.js'
import { objectOf, stringsOf } from '../values.js'

export interface Bundler {
  /** Metro adds platform suffixes, and some Vue tools the `.vue` extension. */
  flavour: 'plain' | 'metro' | 'vue'
  configFiles: string[]
}

const metroFrameworks = ['react-native', 'expo']
const vueFrameworks = ['@vue/cli-service', 'nuxt', '@quasar/app-vite', '@quasar/app-webpack', 'laravel-mix']
const frameworks = [
  ...metroFrameworks,
  ...vueFrameworks,
  '@angular/core',
  '@docusaurus/core',
  '@react-router/dev',
  '@remix-run/dev',
  '@sveltejs/kit',
  'astro',
  'ember-cli',
  'gatsby',
  'next',
  'react-scripts',
  'wrangler',
]
const appBundlers = ['vite', 'webpack', 'parcel', '@rspack/core', '@rsbuild/core']
const configName =
  /^(?:vite|webpack|rspack|rsbuild|rollup|rolldown|esbuild|tsup|tsdown|next|nuxt|astro|svelte|metro|vue|craco)\.(?:.+\.)?(?:config|common|dev|prod)\.(?:.+\.)?[cm]?[jt]s$/
const babelConfigName = /^(?:\.babelrc|babel\.config\.)/
const bundlerCommand =
  /(?:^|[\s&;|(])(?:vite|webpack(?:-dev-server)?|parcel|rspack|rsbuild|rollup|rolldown|esbuild|tsup|tsdown)(?=\s|$)/

/** The bundler that the code in a directory plainly goes through, if any. */
export const bundlerFor = cached((disk, directory): Bundler | undefined => {
  const manifest = packageOf(disk, directory)
  const bundler = manifest && bundlerIn(disk, manifest.directory)
  if (!manifest || !bundler) return undefined
  const holds = (entry: string) =>
    path.dirname(entry) === manifest.directory
      ? directory === manifest.directory
      : isInside(directory, path.dirname(entry))
  return bundler.isFramework || !filesRunAsWritten(disk, manifest.directory).some(holds) ? bundler : undefined
})

const bundlerIn = cached((disk, directory): (Bundler & { isFramework: boolean }) | undefined => {
  const manifest = manifestIn(disk, directory)
  if (!manifest) return undefined
  const uses = (names: string[]) => names.some((name) => declares(manifest, name))
  const names = [...disk.list(directory).keys()]
  const configFiles = names.filter((name) => configName.test(name)).map((name) => child(directory, name))
  const isFramework = uses(frameworks)
  const isBundled =
    isFramework ||
    configFiles.length > 0 ||
    scriptsOf(manifest).some((script) => bundlerCommand.test(script)) ||
    (uses(appBundlers) && (names.includes('index.html') || !hasMainFile(disk, manifest))) ||
    (manifest.fields.type !== 'module' && names.some((name) => babelConfigName.test(name)))
  if (isBundled) {
    return {
      flavour: uses(metroFrameworks) ? 'metro' : uses(vueFrameworks) ? 'vue' : 'plain',
      configFiles,
      isFramework,
    }
  }
  const root = isWorkspaceMember(disk, manifest) ? enclosingPackageOf(disk, manifest) : undefined
  const inherited = root && bundlerIn(disk, root.directory)
  return inherited && { ...inherited, isFramework: false }
})

/** A package with a bundler may still publish its sources, or start a server with `node`. */
const filesRunAsWritten = cached((disk, directory): string[] => {
  const manifest = manifestIn(disk, directory)
  if (!manifest) return []
  const { exports, bin } = manifest.fields
  const started = scriptsOf(manifest).flatMap(
    (script) => /\bnode(?:\s+-\S+)*\s+([^\s&;|]+)/.exec(script)?.[1] ?? [],
  )
  const published =
    manifest.fields.private === true ? [] : targetsOf('exports', exports).map(({ target }) => target)
  return [...published, ...stringsOf(bin), ...stringsOf(Object.values(objectOf(bin))), ...started]
    .filter((file) => /\.[cm]?js$/.test(file))
    .map((file) => path.resolve(directory, file))
})

function hasMainFile(disk: Disk, { directory, fields }: Manifest): boolean {
  return stringsOf(fields.main).some((main) => disk.isFile(path.resolve(directory, main)))
}

export function scriptsOf(manifest: Manifest): string[] {
  return stringsOf(Object.values(objectOf(manifest.fields.scripts)))
}

/** Whether a bundler's config seems to define `specifier` as an alias or external, which only running it could confirm. */
export function seemsConfigured(disk: Disk, { configFiles }: Bundler, specifier: string): boolean {
  const [first = '', second] = specifier.split('/')
  const keys = [first, `${first}/`, `${first}/${second}`, specifier].map((key) =>
    key.replace(/[^\w]/g, '\\$&'),
  )
  const asKey = new RegExp(
    `(?:^|[\\s,{])(['"]?)(?:${keys.join('|')})\\$?\\1\\s*:|\\bfind:\\s*['"](?:${keys.join('|')})['"]`,
  )
  return configFiles.some((file) => {
    const text = disk.readConfig(file).text ?? ''
    return /\b(?:alias|externals?|remotes)\b/.test(text) && asKey.test(text)
  })
}
