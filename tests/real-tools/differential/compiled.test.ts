// TypeScript projects whose imports run, judged by tsc together with whatever loads the output.
import path from 'node:path'
import * as esbuild from 'esbuild'
import { test } from 'vitest'
import { isDeclaration, isTypeScript } from '../../../src/disk/extensions.js'
import { isInstalled } from '../../../src/disk/paths.js'
import { compare } from './compare.js'
import { fixImports, isBypass, lintImports, textsOf } from './lint-lines.js'
import { loadInNode } from './node-judge.js'
import { build, commonJsMode, fileNamedByTsc, modeOf, readConfig } from './tsc-judge.js'
import { monorepoForBundler, monorepoForNode } from './tsc-projects.js'

/** Builds the app, and gives for each import the source of the file that Node loads for the emitted one. */
function loadBuilt(project, sources) {
  const sourceOf = build(project.path('app/tsconfig.json'))
  const requests = sources.flatMap(({ file }) => {
    const [output] = [...sourceOf].find(([, source]) => source === project.path(file))
    const code = project.read(path.relative(project.root, output))
    return [...code.matchAll(/^(import|require)[ (](".*")/gm)].map(([, kind, text]) => ({
      from: path.dirname(output),
      kind,
      specifier: JSON.parse(text),
    }))
  })
  return loadInNode(requests).map((file) => sourceOf.get(file) ?? file)
}

async function loadBundled(project, sources) {
  const loaded = []
  const setup = ({ onStart, resolve }) =>
    onStart(async () => {
      for (const { file, specifiers } of sources) {
        const kind = file.endsWith('.cts') ? 'require-call' : 'import-statement'
        const from = { kind, resolveDir: path.dirname(project.path(file)) }
        const results = await Promise.all(specifiers.map((specifier) => resolve(specifier, from)))
        // esbuild alone overlooks wrong letter case and a final `/` or `/.`, so it is not believed there.
        loaded.push(
          ...results.map((result, index) => (/[A-Z]|\/\.?$/.test(specifiers[index]) ? null : result.path)),
        )
      }
    })
  await esbuild.build({
    stdin: { contents: '' },
    bundle: true,
    write: false,
    logLevel: 'silent',
    plugins: [{ name: 'judge', setup }],
  })
  return loaded
}

/** The judge only resolves. Node finds such a file, and then refuses to strip its types. */
const isInstalledTypeScript = (file) => isInstalled(file) && isTypeScript(file)

function tscIn(project) {
  const { options } = readConfig(project.path('app/tsconfig.json'))
  return (specifier, file, { asCommonJs = false } = {}) => {
    const mode = modeOf(project.path(file), options)
    return fileNamedByTsc(specifier, project.path(file), options, mode && asCommonJs ? commonJsMode : mode)
  }
}

test.each([
  ['Node', monorepoForNode, loadBuilt],
  ['esbuild', monorepoForBundler, loadBundled],
])('an import that tsc accepts and %s loads is never reported', (loader, arbitrary, load) =>
  compare({
    name: `tsc-and-${loader.toLowerCase()}`,
    unit: 'imports',
    arbitrary,
    projects: 5,
    atLeast: 60,
    async check(project, { sources }) {
      const imports = await lintImports(project, sources)
      const askTsc = tscIn(project)
      const named = imports.map(({ specifier, file }) => askTsc(specifier, file))
      const loaded = await load(project, sources)
      return imports.map(({ file, specifier, reports }, index) => {
        const [tsc, runs] = [named[index], loaded[index]]
        const passes = Boolean(
          tsc && runs && !isDeclaration(runs) && !(loader === 'Node' && isInstalledTypeScript(runs)),
        )
        return {
          passes,
          fault: passes && !reports.every(isBypass) && 'is reported',
          file,
          specifier,
          tsc,
          runs,
          reports: textsOf(reports),
        }
      })
    },
  }),
)

test('a fix keeps the file that tsc names, loads in Node once built, and is final', () =>
  compare({
    name: 'tsc-fixes',
    unit: 'fixes',
    arbitrary: monorepoForNode,
    projects: 6,
    atLeast: 5,
    async check(project, { sources }) {
      const imports = await fixImports(project, sources, 'always')
      const askTsc = tscIn(project)
      // Read as CommonJS, a specifier may leave out its extension.
      const named = imports.map(({ specifier, fixed, file }) => [
        askTsc(specifier, file, { asCommonJs: true }),
        askTsc(fixed, file),
      ])
      const loaded = loadBuilt(project, sources)
      return imports.flatMap(({ file, specifier, fixed, reports, remaining }, index) => {
        if (fixed === specifier) return []
        const [[before, after], runs] = [named[index], loaded[index]]
        const meant =
          reports[0].ruleId === 'resolute/require-js-extension' &&
          before &&
          !isDeclaration(before) &&
          specifier.startsWith('.') &&
          before.startsWith(project.path('app/src'))
            ? before
            : undefined
        const fault =
          (!runs && 'does not load') ||
          (meant && after !== meant && `was meant to reach ${meant}`) ||
          (remaining.some((report) => report.fix || !isBypass(report)) && 'is reported again')
        return {
          passes: meant !== undefined,
          fault,
          file,
          specifier,
          fixed,
          after,
          runs,
          reports: textsOf(reports),
        }
      })
    },
  }))
