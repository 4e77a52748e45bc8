import { Linter } from 'eslint'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import resolute from '../../src/index.js'
import { editString } from '../../src/lint/string-edit.js'
import { subpathsTo } from '../../src/packages/map-targets.js'
import { matchMap } from '../../src/packages/package-map.js'
import { empty } from '../support/cases.js'
import { parsers } from '../support/lint.js'
import { createProject } from '../support/project.js'
import { json, manifestText, specifier, stringSource, stringValue, tsconfigText } from './arbitraries.js'

/** SEED and RUNS in the environment explore further. */
const check = (numRuns, property) =>
  fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: numRuns * Number(process.env.RUNS ?? 1),
  })

function valueOf(source) {
  try {
    return source.startsWith('`') && /(?<!\\)(?:\\\\)*\$\{/.test(source)
      ? undefined
      : new Function(`return ${source}`)()
  } catch {
    return undefined
  }
}

test('an edited string parses, keeps its quotes and has the intended value', () => {
  check(
    20_000,
    fc.property(stringSource, stringValue, fc.nat(8), fc.nat(3), (raw, inserted, at, removed) => {
      const from = valueOf(raw)
      fc.pre(from !== undefined)
      const to = from.slice(0, at) + inserted + from.slice(at + removed)
      const { range, text } = editString(raw, 0, from, to)
      const edited = raw.slice(0, range[0]) + text + raw.slice(range[1])
      expect([edited[0], valueOf(edited)]).toEqual([raw[0], to])
    }),
  )
})

test('the matcher takes any map and request, and exports never lead out of the package', () => {
  const conditions = new Set(['import', 'types'])
  check(
    5000,
    fc.property(json, specifier, fc.boolean(), (map, request, isTsc) => {
      const typescript = isTsc ? { matchesVersion: () => true } : undefined
      const query = { map, request, conditions, typescript, accept: (target) => target }
      matchMap({ ...query, field: 'imports' })
      subpathsTo(map, request)
      const result = matchMap({ ...query, field: 'exports' })
      if (result.type === 'match') expect(result.match).toMatch(/^\.\//)
    }),
  )
})

test('no config or specifier makes a rule throw, and every fix parses', () => {
  const rules = {
    'resolute/require-js-extension': ['error', { when: 'always' }],
    'resolute/no-unused-modules': ['error', { unusedExports: true }],
  }
  const config = [
    ...parsers,
    resolute.configs.recommended,
    { files: ['**/*.ts'], rules },
    resolute.configs.packageJson,
  ]
  check(
    100,
    fc.property(
      manifestText,
      manifestText,
      tsconfigText,
      fc.array(specifier, { maxLength: 8 }),
      (own, kit, tsconfig, specifiers) => {
        const project = createProject({
          ...empty('b.ts', 'src/b.js', 'node_modules/kit/b.js', 'node_modules/kit/index.js'),
          'package.json': own,
          'node_modules/kit/package.json': kit,
          'tsconfig.json': tsconfig,
        })
        const code = ['kit', 'kit/b', './b', '#b', ...specifiers]
          .map((name) => JSON.stringify(name))
          .map((name) => `import ${name}; require(${name}); export type * from ${name}`)
          .join('\n')
        project.write({ 'index.ts': `${code}\nexport const a = 1`, 'a.ts': `${code}\nexport const a = 1` })
        const linter = new Linter({ cwd: project.root })
        for (const file of ['a.ts', 'package.json']) {
          const { fixed, messages } = linter.verifyAndFix(project.read(file), config, project.path(file))
          expect(messages.filter(({ fatal, message }) => (fatal ? fixed : message.includes('\n')))).toEqual(
            [],
          )
        }
      },
    ),
  )
})
