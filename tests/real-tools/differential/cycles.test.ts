// Random module graphs. no-cycle is judged by a plain search over tsc's output, and no-unsafe-cycle by Node.
import { spawnSync } from 'node:child_process'
import fc from 'fast-check'
import { test } from 'vitest'
import { eslintFor } from '../../support/lint.js'
import { compare } from './compare.js'
import { build } from './tsc-judge.js'

/** For each module, some other modules, each with one of the forms. */
const graphs = (forms, size) =>
  fc.tuple(
    ...Array.from({ length: size }, (_, own) =>
      fc.uniqueArray(
        fc.record({ to: fc.nat(size - 1).filter((to) => to !== own), form: fc.constantFrom(...forms) }),
        {
          selector: ({ to }) => to,
          minLength: 1,
          maxLength: 2,
        },
      ),
    ),
  )

const fill = (form, to) => form.replaceAll('%', to)

async function reportsOf(project, rule) {
  const results = await eslintFor(project, [{ rules: { [`resolute/${rule}`]: 'error' } }]).lintFiles('src')
  return results.flatMap(({ filePath, messages }) =>
    messages.filter(({ ruleId }) => ruleId === `resolute/${rule}`).map((report) => ({ ...report, filePath })),
  )
}

const importForms = [
  "import './m%.js'",
  "import { value% } from './m%.js'; console.log(value%)",
  "import { value% } from './m%.js'; let typed%: typeof value%",
  "import { Type% } from './m%.js'; let typed%: Type%",
  "import { type Type% } from './m%.js'",
  "import type { Type% } from './m%.js'",
  "import * as all% from './m%.js'; console.log(all%)",
  "import required% = require('./m%.js'); console.log(required%)",
  "export * from './m%.js'",
  "export { value% as passed% } from './m%.js'",
  "export type { Type% as Passed% } from './m%.js'",
  "await import('./m%.js')",
  "export const later% = () => import('./m%.js')",
]

test("no-cycle reports the imports that lie on a cycle of tsc's output, with a shortest path", () =>
  compare({
    name: 'cycles',
    unit: 'imports',
    arbitrary: fc.tuple(graphs(importForms, 7), fc.boolean()).map(([graph, verbatimModuleSyntax]) => ({
      graph,
      files: {
        'package.json': { type: 'module' },
        'tsconfig.json': {
          compilerOptions: {
            module: 'nodenext',
            outDir: 'dist',
            rootDir: 'src',
            types: [],
            verbatimModuleSyntax,
          },
        },
        ...Object.fromEntries(
          graph.map((edges, own) => [
            `src/m${own}.ts`,
            [
              ...edges.map(({ form, to }) => fill(form, to)),
              fill('export const value% = 1; export type Type% = 1', own),
            ].join('\n'),
          ]),
        ),
      },
    })),
    projects: 15,
    atLeast: 30,
    async check(project, { graph }) {
      build(project.path('tsconfig.json'))
      const emitted = graph.map((_, own) =>
        [...project.read(`dist/m${own}.js`).matchAll(/^(?!.*=>).*\/m(\d)\.js/gm)].map(([, to]) => Number(to)),
      )
      const distance = (from, to) => {
        const steps = new Map([[from, 0]])
        for (const [file, step] of steps)
          for (const next of emitted[file]) if (!steps.has(next)) steps.set(next, step + 1)
        return steps.get(to)
      }
      const reports = await reportsOf(project, 'no-cycle')
      return graph.flatMap((edges, own) =>
        edges.map(({ to, form }, index) => {
          const expected = emitted[own].includes(to) ? distance(to, own) : undefined
          const report = reports.find(
            ({ filePath, line }) => filePath === project.path(`src/m${own}.ts`) && line === index + 1,
          )
          const found = report && report.message.split('→').length - 2
          return {
            passes: expected === undefined,
            fault: found !== expected && 'differs',
            own,
            to,
            form,
            expected,
            found,
          }
        }),
      )
    },
  }))

const uses = [
  '',
  '',
  'constant%.toFixed()',
  'class Sub% extends Class% {}',
  'hoisted%()',
  'reads%()',
  'new Class%()',
  'const later% = () => constant%',
  'class Holder% { static a = constant%.toFixed() }',
  'class Holder% { a = constant% }',
  'variable%.toFixed()',
  'console.log(variable%)',
]
const names = 'constant%, Class%, hoisted%, reads%, variable%'
const definitions =
  'const constant% = 1; class Class% {}; function hoisted%() {}; function reads%() { constant%.toFixed() }; var variable% = 1'

const systems = {
  'ES modules': {
    type: 'module',
    forms: uses.flatMap((use) => [
      `import { ${names} } from './m%.js'; ${use}`,
      `import * as m% from './m%.js'; ${use.replace(/\b(constant|Class|hoisted|reads|variable)%/, 'm%.$1%')}`,
    ]),
    module: (own, loads) => [...loads, fill(`${definitions}; export { ${names} }`, own)],
  },
  CommonJS: {
    type: 'commonjs',
    forms: uses.flatMap((use) => [
      `const { ${names} } = require('./m%.js'); ${use}`,
      `const m% = require('./m%.js'); ${use.replace(/\b(constant|Class|hoisted|reads|variable)%/, 'm%.$1%')}`,
    ]),
    // Some modules export before they require, which is how such a cycle is made safe.
    module: (own, loads) =>
      loads.toSpliced(own % 3, 0, fill(`${definitions}; module.exports = { ${names} }`, own)),
  },
}

test.each(Object.entries(systems))(
  'no-unsafe-cycle reports exactly where Node throws: %s',
  (name, { type, forms, module }) =>
    compare({
      name: `unsafe-cycles-${type}`,
      unit: 'programs',
      arbitrary: graphs(forms, 4).map((graph) => ({
        files: {
          'package.json': { type, main: 'src/m0.js' },
          ...Object.fromEntries(
            graph.map((edges, own) => [
              `src/m${own}.js`,
              module(
                own,
                edges.map(({ form, to }) => fill(form, to)),
              ).join('\n'),
            ]),
          ),
        },
        graph,
      })),
      projects: 40,
      atLeast: 4,
      async check(project, { graph }) {
        // The files that nothing imports are entry points too.
        const entries = [...graph.keys()].filter(
          (own) => own === 0 || !graph.flat().some(({ to }) => to === own),
        )
        const errors = entries
          .map((own) => spawnSync(process.execPath, [project.path(`src/m${own}.js`)], { encoding: 'utf8' }))
          .flatMap(({ status, stderr }) => (status === 0 ? [] : /^\w*Error: [^(\n]*/m.exec(stderr)[0]))
        const reports = (await reportsOf(project, 'no-unsafe-cycle')).map(({ message }) => message)
        const fault = errors.length > 0 !== reports.length > 0 && `differs for ${name}`
        return [{ passes: errors.length === 0, fault, errors, reports }]
      },
    }),
)

const members = [0, 1, 2, 3]
const barrelPrograms = fc.record({
  order: fc.shuffledSubarray(members, { minLength: members.length }),
  isListed: fc.boolean(),
  loadedFirst: fc.shuffledSubarray(members, { maxLength: 1 }),
  imports: fc.tuple(
    ...members.map((own) =>
      fc.uniqueArray(
        fc.record({
          to: fc.constantFrom(...members.filter((to) => to !== own)),
          from: fc.constantFrom('index', 'index', 'm%'),
          use: fc.constantFrom(...uses, '[...constant%.toFixed()]', 'console.log(constant%)'),
        }),
        { selector: ({ to }) => to, maxLength: 1 },
      ),
    ),
  ),
})

test.each(['module', 'commonjs'])("no-unsafe-cycle reports exactly where tsc's barrels throw: %s", (type) =>
  compare({
    name: `barrels-${type}`,
    unit: 'programs',
    arbitrary: barrelPrograms.map(({ order, isListed, loadedFirst, imports }) => ({
      files: {
        'package.json': { private: true, type, scripts: { build: 'tsc', start: 'node dist/main.js' } },
        'tsconfig.json': {
          compilerOptions: { module: 'nodenext', outDir: 'dist', rootDir: 'src', types: [], noCheck: true },
        },
        'src/main.ts': [...loadedFirst.map((to) => `m${to}`), 'index']
          .map((name) => `import './${name}.js'`)
          .join('\n'),
        'src/index.ts': order
          .map((to) => fill(`export ${isListed ? `{ ${names} }` : '*'} from './m%.js'`, to))
          .join('\n'),
        ...Object.fromEntries(
          imports.map((edges, own) => [
            `src/m${own}.ts`,
            [
              ...edges.map(({ to, from, use }) =>
                fill(`import { ${names} } from './${from}.js'; ${use}`, to),
              ),
              fill(`${definitions}; export { ${names} }`, own),
            ].join('\n'),
          ]),
        ),
      },
    })),
    projects: 30,
    atLeast: 4,
    async check(project) {
      build(project.path('tsconfig.json'))
      const { status, stderr } = spawnSync(process.execPath, [project.path('dist/main.js')], {
        encoding: 'utf8',
      })
      const reports = (await reportsOf(project, 'no-unsafe-cycle')).map(({ message }) => message)
      return [
        {
          passes: status === 0,
          fault: (status !== 0) !== reports.length > 0 && `differs for ${type}`,
          stderr,
          reports,
        },
      ]
    },
  }),
)
