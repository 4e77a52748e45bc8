import { isDeclaration, isScript } from '../disk/extensions.js'
import { pathMatcher } from '../disk/glob.js'
import { moduleAt, moduleFrom, type Module } from '../graph/modules/modules.js'
import { summarize } from '../graph/modules/summary.js'
import { exportsReadFromOutside, ExportUsage } from '../graph/usage/export-usage.js'
import { graphRootOf, projectGraphOf, sourcesBelow } from '../graph/usage/project-graph.js'
import { isInFixture, reachedFilesIn } from '../graph/usage/reached-files.js'
import type { Context } from '../lint/context.js'
import { defineRule, flag, optionsSchema, stringList } from '../lint/define-rule.js'
import type { LintedFile } from '../lint/linted-file.js'
import { quoted } from '../lint/wording.js'
import { isExportsObject } from '../syntax/exports/commonjs.js'
import { collectExports, type Export } from '../syntax/exports/exports.js'
import { computedPrefixes } from '../syntax/imports/computed-paths.js'
import { nodesIn, statementsOf } from '../syntax/parsing/tree.js'
import { groupBy } from '../values.js'
import { isNeededByDeclarations } from './no-unused-modules/declaration-emit.js'
import { unexportFix } from './no-unused-modules/unexport.js'

interface Options {
  unusedExports: boolean
  unusedFiles: boolean
  missingExports: boolean
  src?: string[]
  ignoreExports: string[]
  ignoreUnusedTypeExports: boolean
  ignoreUsedInFile: boolean
}

export default defineRule<Options, 'unused' | 'unusedFile' | 'noExports' | 'unexport'>({
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow unused exports, unused files, and modules without exports' },
    hasSuggestions: true,
    schema: optionsSchema({
      unusedExports: flag('Report exports that nothing imports.'),
      unusedFiles: flag('Report files that no entry point, test or tool reaches.'),
      missingExports: flag('Report files that export nothing.'),
      src: stringList(
        'Files, folders or globs to check and to count as importers, in place of the whole repository.',
      ),
      ignoreExports: stringList('Files, folders or globs whose exports count as used.'),
      ignoreUnusedTypeExports: flag('Do not report types and interfaces.'),
      ignoreUsedInFile: flag('Do not report an export that its own file uses.'),
      suppressMissingFileEnumeratorAPIWarning: flag(
        "Accepted so that a config for import-x's rule carries over. It has no effect.",
      ),
    }),
    defaultOptions: [
      {
        unusedExports: false,
        unusedFiles: false,
        missingExports: false,
        ignoreExports: [],
        ignoreUnusedTypeExports: false,
        ignoreUsedInFile: false,
      },
    ],
    messages: {
      unused: 'Nothing imports the export {{name}}. Remove it, or stop exporting it.',
      unusedFile:
        'No entry point, test or tool reaches this file. Remove it, or list it in the option "ignoreExports" if something loads it by its path.',
      noExports:
        'This file exports nothing and is not an entry point. Remove it, or list it in the option "ignoreExports".',
      unexport: 'Stop exporting {{name}}.',
    },
  },

  create(context, options, session) {
    function isExcused(file: LintedFile, places: Export[]): boolean {
      if (options.ignoreUnusedTypeExports && places.every(({ nature }) => nature === 'type')) return true
      return options.ignoreUsedInFile && places.some((place) => isUsedInFile(file, place))
    }

    function reportUnused(file: LintedFile, exports: Export[], usage: ExportUsage) {
      for (const [name, places] of groupBy(exports, (entry) => entry.name)) {
        const [first] = places
        if (!first || usage.isUsed(name) || isExcused(file, places)) continue
        if (isNeededByDeclarations(file, places, exports, (other) => usage.isUsed(other))) continue
        const data = { name: quoted(name) }
        const fix = usage.isReexported(name) ? undefined : unexportFix(context.sourceCode, places, exports)
        const keyword =
          first.node === first.statement
            ? context.sourceCode.getFirstToken(first.node, ({ value }) => value === 'default')
            : null
        context.report({
          loc: (keyword ?? first.node).loc,
          messageId: 'unused',
          data,
          suggest: fix ? [{ messageId: 'unexport', data, fix }] : [],
        })
      }
    }

    return {
      Program(program) {
        if (!options.unusedExports && !options.unusedFiles && !options.missingExports) return
        const file = session.sourceOf(context)
        const { disk, importer, path } = file
        const cwd = disk.canonical(context.cwd)
        const scope = {
          isImporter: options.src?.length ? fileMatcher(cwd, options.src) : () => true,
          isExcused: fileMatcher(cwd, options.ignoreExports),
        }
        // A component's exports are its props, and an unsaved or virtual file has no importers yet.
        if (!isScript(path) || !disk.isFile(path) || !scope.isImporter(path) || scope.isExcused(path)) return
        const root = graphRootOf(disk, path, cwd)
        // Build output and what git ignores are not searched for importers, so they would seem to have none.
        if (!sourcesBelow(disk, root).has(path) || exportsReadFromOutside(disk, path) === '*') return
        if (isInFixture(disk, path)) return
        const kept = { key: JSON.stringify([cwd, options.ignoreExports]), has: scope.isExcused }
        if (options.unusedFiles && !reachedFilesIn(importer, root, kept).has(path)) {
          context.report({ loc: { line: 1, column: 0 }, messageId: 'unusedFile' })
          return
        }

        const exports = collectExports(program)
        if (options.missingExports && exports.length === 0 && !exportsOtherwise(file)) {
          context.report({ loc: { line: 1, column: 0 }, messageId: 'noExports' })
        }
        if (!options.unusedExports || exports.length === 0) return
        reportUnused(
          file,
          exports,
          new ExportUsage(
            projectGraphOf(importer, root),
            { disk, file: path, module: () => lintedModule(context, file) },
            scope,
          ),
        )
      },
    }
  },
})

/** Unsaved text is summed up from ESLint's tree. Saved text is in the graph already. */
function lintedModule({ sourceCode }: Context, file: LintedFile): Module {
  const { importer, path, tree } = file
  if (file.disk.textOf(path) === tree.text) return moduleAt(importer, path)
  const references = file.imports.map(({ reference }) => reference)
  const comments = sourceCode.getAllComments().map(({ value }) => value)
  const summary = summarize(tree, references, comments, file.uses, path, file.isTypeScript)
  return moduleFrom(importer, path, summary.imports, computedPrefixes(tree.text), () => summary)
}

/** A pattern also covers everything below the folders that it names. */
function fileMatcher(cwd: string, patterns: string[]): (file: string) => boolean {
  if (patterns.length === 0) return () => false
  return pathMatcher(
    cwd,
    patterns.flatMap((pattern) => [pattern, `${pattern}/**`]),
  )
}

/** A use inside its own declaration, as in recursion, keeps nothing alive. Nor does exporting it. */
function isUsedInFile({ uses }: LintedFile, { local }: Export): boolean {
  if (!local) return false
  const [start, end] = local.parent.range
  return uses
    .of(local)
    .some(
      ({ parent, range }) =>
        (range[0] < start || range[0] >= end) &&
        parent.type !== 'ExportSpecifier' &&
        parent.type !== 'ExportDefaultDeclaration',
    )
}

function exportsOtherwise({ tree, path }: LintedFile): boolean {
  const hasStatement = statementsOf(tree.program).some(
    ({ type }) => type === 'ExportAllDeclaration' || type === 'TSExportAssignment',
  )
  return hasStatement || isDeclaration(path) || nodesIn(tree, tree.program, isExportsObject).length > 0
}
