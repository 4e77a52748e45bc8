// Which module system a file runs in.
import { isScript } from '../../disk/extensions.js'
import { isTrueOfEveryRoute } from '../../graph/reach/every-route.js'
import { mayBeBundled } from '../../graph/reach/proven-routes.js'
import type { LintedFile } from '../../lint/linted-file.js'
import { scopeOf } from '../../packages/manifest.js'
import type { Importer } from '../../resolver/importer.js'
import { formatOn, stepsTaking } from '../../routes/stages/format.js'
import { nodeRuntime, type Feature, type Format } from '../../steps/step.js'
import { isTypeKind } from '../../syntax/imports/references.js'
import { topLevelAwaitIn } from '../../syntax/loading/timing.js'
import { nodesIn, type Node, type Tree } from '../../syntax/parsing/tree.js'

export interface System {
  name: Format
  /** Completes "because …". */
  reason: string
  /** Whether a step turns `import` and `export` into what the system needs. */
  isCompiled: boolean
  /** What works although the system lacks it. */
  supplies: Feature[]
}

/** Nothing where the route is not known in full, or where either syntax is fine. */
export function systemOn(file: LintedFile, importer: Importer): System | undefined {
  const { route, disk, directory, extension } = importer
  const scope = scopeOf(disk, directory)
  const stages = [...stepsTaking(route, importer), route.runtime]
  const isKnown = route.runtime.format && !stages.some(({ isUnknown }) => isUnknown)
  if (!isKnown || !isOwnScript(file) || scope?.problem) return undefined
  const name = formatOn(route, importer)
  const compiler = stages.findLast((stage) => stage.format && stage !== nodeRuntime)
  const common = { isCompiled: compiler !== undefined, supplies: featuresOn(importer) }
  if (!name) {
    // Only its syntax tells, which is also how code for a bundler looks.
    const isModule = !compiler && isDetectedAsModule(file.tree) && !mayBeBundled(importer, file.path)
    return isModule ? { ...common, name: 'module', reason: 'it uses ES module syntax' } : undefined
  }
  const isByFile = !compiler || compiler.format === 'package' || compiler.format === 'tsconfig'
  const reason =
    isByFile && /^\.[cm]/.test(extension)
      ? `it is a ${extension} file`
      : isByFile && scope?.fields.type === name
        ? `package.json has "type": "${name}"`
        : `${compiler?.name} compiles it to that format`
  return { ...common, name, reason }
}

function featuresOn({ route }: Importer): Feature[] {
  return [...route.steps, route.runtime].flatMap(({ supplies = [] }) => supplies)
}

/** Whether a part of `import.meta` works however the file is built and run. A fix may write only that. */
export function worksOnEveryRoute({ importer, path }: LintedFile, feature: Feature): boolean {
  return isTrueOfEveryRoute(
    importer,
    path,
    (each) => formatOn(each.route, each) !== 'commonjs' || featuresOn(each).includes(feature),
  )
}

/** A block of Markdown has no file of its own, and a shebang may name another interpreter. */
function isOwnScript({ path, tree, isDeclaration }: LintedFile): boolean {
  const hasOtherInterpreter = /^#!(?!.*\bnode[ \t]*\r?(?:\n|$))/.test(tree.text)
  const isEmbedded = /\.(?:mdx?|html|vue|svelte|astro)\.\w+$/.test(path)
  return isScript(path) && !isEmbedded && !isDeclaration && !hasOtherInterpreter
}

function isDetectedAsModule(tree: Tree): boolean {
  return (
    tree.program.body.some(isRuntimeModuleSyntax) ||
    importMetasIn(tree).length > 0 ||
    topLevelAwaitIn(tree) !== undefined
  )
}

export function isRuntimeModuleSyntax(node: Node): boolean {
  if (node.type === 'ImportDeclaration') return !isTypeKind(node.importKind)
  return node.type.startsWith('Export') && !isTypeKind(Reflect.get(node, 'exportKind'))
}

export function importMetasIn(tree: Tree): Node[] {
  const isImportMeta = (node: Node) => node.type === 'MetaProperty' && node.meta.name === 'import'
  return /\bmeta\b/.test(tree.text) ? nodesIn(tree, tree.program, isImportMeta) : []
}
