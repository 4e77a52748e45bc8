// What a file is to its package: a test, a fixture, a tool's config, or part of the product.
import type { Disk } from '../disk/disk.js'
import { filesNamed } from '../disk/glob.js'
import { baseName, child, isInside, relativePosix } from '../disk/paths.js'
import {
  dependencySections,
  enclosingPackageOf,
  enclosingPackagesOf,
  isFormatMarker,
  isPlaceholder,
  isPublishable,
  namesIn,
  type Manifest,
} from '../packages/manifest.js'
import { isWorkspaceMember } from '../packages/workspace.js'
import { isPlainlyNamedConfig } from '../tools/helpers/plain-names.js'
import { tools } from '../tools/registry.js'

const anywhere = /(?:^|\/)(?:__\w+__|tests?|test[-_](?:files|data)|specs?|e2e|stories|\.[^/]+)\//
const atRoot =
  /^(?:tests?[_-]\w+|scripts?|tools|dev|bench(?:marks?|marking)?|examples?|demos?|playgrounds?|docs|fixtures|mocks|cypress|playwright)\/|^(?:es)?build\.[cm]?[jt]s$/
const bySuffix =
  /[.-](?:test|spec|test-d|tst|stories|story|bench|cy|mock)\.[^./]+$|\.test\.[^/]+$|(?:^|\/)(?:tests?|setup-?tests?|test-?(?:setup|utils)|(?:vitest|jest)\.[^/]+)\.[^./]+$/i
const looksLikeConfig =
  /^(?:[^/]+\.(?:config|conf)(?:\.[^/]+)?|\.[^/]+|webpack\.[^/]+)\.[cm]?[jt]s$|(?:^|\/)\.[^/]+\//i

const testName = /[.-](?:test|spec|bench|cy|e2e)\.[^./]+$|(?:^|\/)(?:test|spec)\.[^./]+$/
const besideTests =
  /(?:^|\/)(?:__\w+__|tests?|specs?|e2e)\/|(?:^|\/)(?:setup-?tests?|test-?(?:setup|utils))\.[^./]+$|\.(?:test|setup)\.[^/]+$/i

/** What test runners take without being told: tests by their name, and the files around them by their place. */
export function testRoleOf(directory: string, file: string): 'test' | 'helper' | undefined {
  const relative = relativePosix(directory, file)
  return testName.test(relative) ? 'test' : besideTests.test(relative) ? 'helper' : undefined
}

/** It is only ever checked, and never runs. */
export function isTypeTest(file: string): boolean {
  return /[\\/](?:tests?[\\/]types|type-tests)[\\/]/.test(file)
}

/** Tests, stories, scripts and tool configs: code that helps to make a package and is not part of it. */
export function isDevelopmentFile(manifest: Manifest, file: string): boolean {
  const relative = relativePosix(manifest.directory, file)
  return (
    [anywhere, atRoot, bySuffix].some((pattern) => pattern.test(relative)) || isToolConfig(manifest, file)
  )
}

/** A private package among a repository's tests, examples or docs. */
export function isDevelopmentPackage(disk: Disk, manifest: Manifest): boolean {
  const outer = isPublishable(manifest) ? undefined : enclosingPackageOf(disk, manifest)
  return outer !== undefined && isDevelopmentFile(outer, manifest.file)
}

/** A file that a tool loads by its name. In `src`, `app.config.ts` is ordinary code, and `vite.config.ts` is not. */
export function isToolConfig(manifest: Manifest, file: string): boolean {
  const relative = relativePosix(manifest.directory, file)
  return (
    looksLikeConfig.test(relative) || isConfigName(baseName(file)) || isPlainlyNamedConfig(manifest, relative)
  )
}

const dataFolder =
  /(?:^|\/)(?:_*(?:(?:test)?fixtures?|goldens?|testdata)_*|test[-_](?:data|files|fixtures|cases)|tests?\/\w*[cC]ases)\//
const fixtureFolder = new RegExp(
  `${dataFolder.source}|(?:^|/)(?:_*(?:mocks|tests?)_*|templates?(?:-[^/]+)?)/`,
)

/** Text from which a generator makes another project. */
export function isTemplate(manifest: Manifest, file: string): boolean {
  return /(?:^|\/)templates?\//.test(relativePosix(manifest.directory, file))
}

/** Input for a test, which may import anything. */
export function isTestData(manifest: Manifest, file: string): boolean {
  return dataFolder.test(relativePosix(manifest.directory, file))
}

/** Data for a test or a generator. It may be wrong on purpose, and is never edited. */
export function isFixture(disk: Disk, manifest: Manifest): boolean {
  const outer = enclosingPackagesOf(disk, manifest).at(-1)
  return (
    outer !== undefined &&
    fixtureFolder.test(relativePosix(outer.directory, manifest.file)) &&
    !isWorkspaceMember(disk, manifest) &&
    !filesNamed(
      disk,
      manifest.directory,
      /^(?:package-lock\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lockb?)$/,
    ).some((lock) => !/fixture/.test(relativePosix(outer.directory, lock)))
  )
}

/** Whether a package manager installs the dependencies that it lists. */
export function isRealPackage(disk: Disk, manifest: Manifest): boolean {
  if (isFormatMarker(manifest) || isFixture(disk, manifest)) return false
  const outer = enclosingPackageOf(disk, manifest)
  if (!outer || isWorkspaceMember(disk, manifest)) return true
  // Among the sources, a manifest that declares nothing is there for its `exports` or `imports`.
  const isPart =
    isInside(manifest.directory, child(outer.directory, 'src')) &&
    namesIn(manifest, dependencySections).length === 0
  return !isPlaceholder(manifest) && !isPart
}

let anyConfig: RegExp | undefined

export function isConfigName(name: string): boolean {
  anyConfig ??= new RegExp(tools.flatMap(({ configs }) => configs?.source ?? []).join('|'), 'i')
  return anyConfig.test(name)
}
