// What a file uses of one module system, and a route that ends in the other does not supply.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { LintedFile } from '../../lint/linted-file.js'
import type { Importer } from '../../resolver/importer.js'
import { bundlerOf } from '../../routes/route.js'
import { formatByPackage } from '../../routes/stages/format.js'
import { browser, type Feature } from '../../steps/step.js'
import { hasModuleSyntax } from '../../syntax/exports/exports.js'
import { isInTry, isTested, timingOf } from '../../syntax/loading/timing.js'
import { nameOf, type Node } from '../../syntax/parsing/tree.js'
import { ownValue } from '../../values.js'
import { asksForModuleSystem, hasGuardingCondition, unguardedGlobals } from './commonjs-globals.js'
import { importMetasIn, isRuntimeModuleSyntax, type System } from './system.js'

export function missingGlobals(
  file: LintedFile,
  sourceCode: Readonly<TSESLint.SourceCode>,
  importer: Importer,
  { supplies }: System,
): TSESTree.Identifier[] {
  const { program } = file.tree
  const bundler = bundlerOf(importer.route)
  const hasExports = program.body.some(
    (node) => node.type.startsWith('Export') && isRuntimeModuleSyntax(node),
  )
  // A bundler wraps a file that is written as CommonJS.
  const isWrapped = () =>
    supplies.includes('require-inlined')
      ? formatByPackage(importer, false) !== 'module'
      : bundler !== undefined && !file.isTypeScript && !hasModuleSyntax(program)
  const isInlined = ({ parent }: Node) => {
    const entry = file.imports.find(({ reference }) => reference.node === parent)?.on(importer)
    // An import that fails is no-unresolved-exports' report.
    return entry !== undefined && entry.verdict.type !== 'builtin' && entry.importer.resolver === bundler
  }
  return unguardedGlobals(file, sourceCode).filter((node) => {
    const { name } = node
    // Code that browsers share with servers often has branches that only one of them takes.
    if (importer.route.runtime === browser && timingOf(node) !== 'load') return false
    if (name === 'module' || name === 'exports')
      return !isWrapped() && (hasExports || !supplies.includes('module'))
    if (supplies.some((feature) => feature === name)) return false
    if (name !== 'require') return true
    return supplies.includes('require-inlined') ? !isInlined(node) : !isWrapped()
  })
}

const featureByProperty: Record<string, Feature> = {
  url: 'import.meta.url',
  dirname: 'import.meta.dirname',
  filename: 'import.meta.dirname',
}

/** The reads of `import.meta` that give `undefined`, where a step leaves an empty object in its place. */
export function emptyMetaReads(
  file: LintedFile,
  sourceCode: Readonly<TSESLint.SourceCode>,
  { supplies }: System,
): Node[] {
  const reads = importMetasIn(file.tree).flatMap(({ parent }) => {
    const feature =
      parent?.type === 'MemberExpression'
        ? ownValue(featureByProperty, nameOf(parent.property) ?? '')
        : undefined
    return parent && feature && !supplies.some((each) => each === feature) ? parent : []
  })
  // A file that looks at what it has got copes with either format.
  const copes = () => reads.some(isTested) || asksForModuleSystem(sourceCode)
  return reads.length === 0 || copes()
    ? []
    : reads.filter((read) => !isInTry(read) && !hasGuardingCondition(read, [], file.tree))
}
