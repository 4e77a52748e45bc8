import type { Disk } from '../disk/disk.js'
import { baseName, relativePosix } from '../disk/paths.js'
import { enclosingPackageOf, isPublishable, type Manifest } from '../packages/manifest.js'
import { isConfigName } from './uses.js'

const anywhere = /(?:^|\/)(?:__\w+__|tests?|test[-_](?:files|data)|specs?|e2e|stories|\.[^/]+)\//
const atRoot =
  /^(?:tests?[_-]\w+|scripts?|tools|dev|bench(?:marks?|marking)?|examples?|demos?|playgrounds?|docs|fixtures|mocks|cypress|playwright)\/|^(?:es)?build\.[cm]?[jt]s$/
const bySuffix =
  /[.-](?:test|spec|test-d|tst|stories|story|bench|cy|mock)\.[^./]+$|\.test\.[^/]+$|(?:^|\/)(?:tests?|setup-?tests?|test-?(?:setup|utils)|(?:vitest|jest)\.[^/]+)\.[^./]+$/i
const looksLikeConfig =
  /^(?:[^/]+\.(?:config|conf)(?:\.[^/]+)?|\.[^/]+|webpack\.[^/]+)\.[cm]?[jt]s$|(?:^|\/)\.[^/]+\//i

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
  return looksLikeConfig.test(relativePosix(manifest.directory, file)) || isConfigName(baseName(file))
}
