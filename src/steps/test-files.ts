import { pathMatcher } from '../disk/glob.js'
import { relativePosix } from '../disk/paths.js'
import { at, textsOf } from '../syntax/config/values.js'
import { eachObject } from './configs.js'
import type { Use } from './tool.js'

const testName = /[.-](?:test|spec|bench|cy|e2e)\.[^./]+$|(?:^|\/)(?:test|spec)\.[^./]+$/
const helperPlace =
  /(?:^|\/)(?:__\w+__|tests?|specs?|e2e)\/|(?:^|\/)(?:setup-?tests?|test-?(?:setup|utils))\.[^./]+$|\.(?:test|setup)\.[^/]+$/i

/** What test runners take without being told: tests by their name, and the files around them by their place. */
export function claimByConvention(
  { directory }: Pick<Use, 'directory'>,
  file: string,
): 'test' | 'helper' | undefined {
  const relative = relativePosix(directory, file)
  return testName.test(relative) ? 'test' : helperPlace.test(relative) ? 'helper' : undefined
}

const matchers = new WeakMap<Use, (file: string) => boolean>()

/** Whether the paths or globs under some keys of a runner's config name a file. */
export function isNamedInConfig(use: Use, file: string, section: string[], keys: string[]): boolean {
  if (!matchers.has(use)) {
    const written = eachObject(use, (object) => keys.flatMap((key) => textsOf(at(object, ...section, key))))
    matchers.set(
      use,
      pathMatcher(
        use.directory,
        written.map((pattern) => pattern.replace('<rootDir>', '.')),
      ),
    )
  }
  return matchers.get(use)?.(file) ?? false
}
