import fs from 'node:fs'
import path from 'node:path'
import { unescape } from 'node:querystring'
import { test } from 'vitest'
import { createResolver } from '../../../src/index.js'
import { ancestors } from '../../../src/disk/paths.js'
import { compare } from './compare.js'
import { fixImports, isBypass, lintImports, textsOf } from './lint-lines.js'
import { loadInNode } from './node-judge.js'
import { nodeProject } from './node-projects.js'

test('the rules are silent where Node finds the file, and otherwise exactly one reports', () =>
  compare({
    name: 'node',
    unit: 'imports',
    arbitrary: nodeProject,
    projects: 8,
    atLeast: 200,
    async check(project, { sources }) {
      const imports = await lintImports(project, sources)
      const loaded = loadInNode(imports)
      const resolver = createResolver()
      return imports.map(({ file, specifier, reports }, index) => {
        const node = loaded[index]
        const named = resolver.resolve(specifier, project.path(file))
        const fault =
          ((node ? !reports.every(isBypass) : reports.length !== 1) && 'wrong number of reports') ||
          (node && named.path !== (path.isAbsolute(node) ? node : null) && `the resolver names ${named.path}`)
        return { passes: node !== null, fault, file, specifier, node, reports: textsOf(reports) }
      })
    },
  }))

/** The ways to ask Node which file a specifier that fails was meant to reach. */
function readingsOf({ file, from, kind, specifier, reports }, project) {
  // `require` adds nothing to a `#` import either.
  if (specifier.startsWith('#')) return []
  const asPath =
    kind === 'import' ? unescape(specifier.replace(/(?<=.)[?#].*/, '').replaceAll('\\', '/')) : specifier
  if (reports[0].messageId !== 'hidden') return [{ from, kind: 'require', specifier: asPath }]
  // A path goes round `exports`.
  const [name] = /^(?:@scope\/)?[^/]+/.exec(asPath)
  const places = ancestors(from).map((folder) => path.join(folder, 'node_modules', name))
  const own = project.path(file.startsWith('app') ? 'app' : 'store/linked')
  return [
    { from, kind: 'require', specifier: (places.find(fs.existsSync) ?? own) + asPath.slice(name.length) },
  ]
}

test('a fix loads in Node, reaches the file that was meant, and is final', () =>
  compare({
    name: 'node-fixes',
    unit: 'fixes',
    arbitrary: nodeProject,
    projects: 6,
    atLeast: 15,
    async check(project, { sources }) {
      const fixes = (await fixImports(project, sources)).filter(({ specifier, fixed }) => fixed !== specifier)
      const questions = fixes.map((entry) => [
        { ...entry, specifier: entry.fixed },
        entry,
        ...readingsOf(entry, project),
      ])
      const answers = loadInNode(questions.flat())
      return fixes.map(({ file, specifier, fixed, reports, remaining }, index) => {
        const [reached, before, ...readings] = answers.splice(0, questions[index].length)
        // Node has no opinion on what a name in the wrong case, or one that is not exported, means.
        const hasMeaning = reports[0].ruleId !== 'resolute/no-unresolved-exports'
        const meant = before ? [before] : readings.filter((reading) => hasMeaning && reading)
        const fault =
          (!reached && 'does not load') ||
          (meant.length > 0 && !meant.includes(reached) && `was meant to reach ${meant}`) ||
          (remaining.some((report) => report.fix || !isBypass(report)) && 'is reported again')
        return { passes: meant.length > 0, fault, file, specifier, fixed, reached, reports: textsOf(reports) }
      })
    },
  }))
