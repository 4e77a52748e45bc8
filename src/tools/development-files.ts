import { relativePosix } from '../disk/paths.js'
import type { Manifest } from '../packages/manifest.js'

const anywhere = /(?:^|\/)(?:__\w+__|tests?|specs?|e2e|stories|\.[^/]+)\//
const atRoot =
  /^(?:scripts?|tools|bench(?:marks?)?|examples?|demos?|docs|fixtures|mocks|cypress|playwright)\/|^(?:es)?build\.[cm]?[jt]s$/
const bySuffix =
  /[.-](?:test|spec|test-d|stories|story|bench|cy|mock)\.[^./]+$|(?:^|\/)(?:tests?|setup-?tests?|test-?(?:setup|utils)|(?:vitest|jest)\.[^/]+)\.[^./]+$/i
const toolConfig =
  /^(?:[^/]+\.(?:config|conf)(?:\.[^/]+)?|\.[^/]+rc|gulpfile|gruntfile|knexfile|webpack\.[^/]+|vitest\.workspace)\.[cm]?[jt]s$|(?:^|\/)\.[^/]+\//i

/** Tests, stories, scripts and tool configs: code that helps to make a package and is not part of it. */
export function isDevelopmentFile(manifest: Manifest, file: string): boolean {
  const relative = relativePosix(manifest.directory, file)
  return [anywhere, atRoot, bySuffix, toolConfig].some((pattern) => pattern.test(relative))
}

/** A file that a tool loads by its name. In `src`, `app.config.ts` is ordinary code. */
export function isToolConfig(manifest: Manifest, file: string): boolean {
  return toolConfig.test(relativePosix(manifest.directory, file))
}
