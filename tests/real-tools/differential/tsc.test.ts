import { test } from 'vitest'
import { createResolver } from '../../../src/index.js'
import { isTypeScript } from '../../../src/disk/extensions.js'
import { compare } from './compare.js'
import { isBypass, lintImports, textsOf } from './lint-lines.js'
import { commonJsMode, fileNamedByTsc, followsNode, modeOf, readConfig } from './tsc-judge.js'
import { monorepo } from './tsc-projects.js'

test('createResolver names the file that tsc names', () =>
  compare({
    name: 'tsc',
    unit: 'look-ups',
    arbitrary: monorepo,
    projects: 12,
    atLeast: 400,
    check(project, { sources }) {
      const resolver = createResolver()
      return sources.flatMap(({ file, config, specifiers }) => {
        const { options } = readConfig(project.path(config))
        const implied = modeOf(project.path(file), options)
        // No mode means `import` to a bundler project, which contradicts a file that is compiled to CommonJS.
        const needsMode = implied === commonJsMode || followsNode(options)
        return [...new Set(needsMode ? [implied] : [implied, undefined])].flatMap((mode) =>
          specifiers.map((specifier) => {
            const tsc = fileNamedByTsc(specifier, project.path(file), options, mode)
            const { path } = resolver.resolve(specifier, project.path(file))
            return {
              passes: tsc !== undefined,
              fault: tsc && path !== tsc && `names ${path}`,
              file,
              specifier,
              mode,
              tsc,
            }
          }),
        )
      })
    },
  }))

test('an import of types that tsc finds is never reported', () =>
  compare({
    name: 'tsc-types',
    unit: 'imports',
    arbitrary: monorepo,
    projects: 6,
    atLeast: 100,
    async check(project, { sources }) {
      const optionsOf = new Map(
        sources.map(({ config }) => [config, readConfig(project.path(config)).options]),
      )
      return (await lintImports(project, sources)).map(({ file, config, specifier, reports }) => {
        const options = optionsOf.get(config)
        const tsc = fileNamedByTsc(
          specifier,
          project.path(file),
          options,
          modeOf(project.path(file), options),
        )
        const passes = tsc !== undefined && isTypeScript(tsc)
        return {
          passes,
          fault: passes && !reports.every(isBypass) && 'is reported',
          file,
          specifier,
          tsc,
          reports: textsOf(reports),
        }
      })
    },
  }))
