// Small apps, for the tests of single tools.
import { manifest } from './cases.js'
import { expectPlantedFaults, ranges, stubs } from './planted.js'

/** An import that must be reported as unresolved. */
export const missing = (specifier) => `import '${specifier}' // no-unresolved-exports`

/** A file of these lines, where a lone specifier is short for its import. */
export const source = (...lines) =>
  lines.map((line) => (line.includes(' ') ? line : `import '${line}'`)).join('\n')

export const app = (fields) => manifest({ private: true, ...fields })

/** An app that has these packages as development dependencies. */
export const using = (...names) => ({ ...app({ devDependencies: ranges(...names) }), ...stubs(...names) })

export const expectFaultsInApp = (files) => expectPlantedFaults({ ...app(), ...files })

/** For a config's text: the alias "@" for src, and the import that it needs. */
export const toSource = "{ '@': path.resolve('src') }"
export const withPath = (text) => `import path from 'node:path'\n${text}`

/** Sources for which "@" must lead to src, and "~" nowhere. */
export const aliasedSources = { 'src/api.js': '', 'src/a.js': source('@/api', missing('~/api')) }

/** The files must make "@" an alias for src, and provide "host". */
export const expectAliasesAndExternals = (files) =>
  expectFaultsInApp({
    'src/b.js': '',
    'src/a.js': source('@/b', 'host', missing('@/c'), missing('absent')),
    ...files,
  })
