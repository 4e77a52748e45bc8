// A file can be found and still not load.
import path from 'node:path'
import type { Disk } from '../../disk/disk.js'
import { isScript, isTypeScript } from '../../disk/extensions.js'
import { parseJsonObject } from '../../disk/json.js'
import { folderOf, isInstalled } from '../../disk/paths.js'
import type { FileProblem, FileText } from '../../disk/text.js'
import { dependencySections, namesIn, packageOf, scopeOf } from '../../packages/manifest.js'
import type { Environment, Importer } from '../../resolver/importer.js'
import type { Refusal, Request } from '../../resolver/verdict.js'
import { sourceOfOutput } from '../../routes/builds/tsconfig-outputs.js'
import type { Kind } from '../../steps/search.js'
import { topLevelAwaitIn } from '../../syntax/loading/timing.js'
import { parseFile } from '../../syntax/parsing/parse.js'
import { getOrCreate, quietly } from '../../values.js'
import { tableFor } from '../cache.js'
import { formatOf } from '../names/exported-names.js'
import { fileImportedBy } from '../names/origins.js'
import { certaintyOfNode } from '../reach/proven-routes.js'
import { survives } from './edges.js'
import { outlineOf } from './outline.js'
import { summaryOf } from './summary.js'

/** `from` is the importing file, and `target` the one that was found. */
export function refusalOf(
  importer: Importer,
  from: string,
  { kind }: Request,
  target: string,
): Refusal | undefined {
  const { disk, loader } = importer
  if (!loader.isPlain) return undefined
  const isNode = () => certaintyOfNode(importer, from) !== undefined
  if (target.endsWith('.json')) {
    const problem = disk.parseSource(target, jsonProblem)
    return problem && isNode() ? { type: 'broken-file', problem } : undefined
  }
  if (isTypeScript(target) && isInstalled(target))
    return isNode() ? { type: 'installed-typescript', file: target } : undefined
  if (hasUnknownFormat(importer, kind, target)) {
    const certainty = certaintyOfNode(importer, from)
    return certainty === 'started' || certainty === 'likely'
      ? { type: 'unknown-format', file: target }
      : undefined
  }
  const waiting = kind === 'require' && isScript(target) ? awaitingModuleIn(importer, target) : undefined
  return waiting !== undefined && isNode() ? { type: 'awaits', file: waiting } : undefined
}

function hasUnknownFormat({ disk, loader, project }: Importer, kind: Kind, target: string): boolean {
  const extension = path.extname(target)
  if (/^(?:\.[cm]?[jt]s|\.wasm|)$/.test(extension)) return false
  if (extension === '.node') return kind === 'import'
  const isCompiled =
    loader.isCompiled &&
    loader.typescript === 'compiled' &&
    (extension === '.tsx' || project?.includes(target))
  if (isScript(target) && (isCompiled || sourceOfOutput(disk, target) !== undefined)) return false
  // `require` reads anything as JavaScript.
  if (kind === 'import') return true
  const { problem, hasJsx } = summaryOf(disk, target)
  return (
    hasJsx ||
    (problem !== undefined && /^does not parse/.test(problem.reason) && !hasRequireHook(disk, target))
  )
}

function hasRequireHook(disk: Disk, target: string): boolean {
  const manifest = packageOf(disk, folderOf(target))
  return (
    manifest !== undefined &&
    namesIn(manifest, dependencySections).some((name) =>
      /register|hook|ignore-styles|pirates|coffee/.test(name),
    )
  )
}

function jsonProblem({ text, ...content }: FileText, file: string): FileProblem | undefined {
  if (text === undefined) return undefined
  if ('encoding' in content && content.encoding === 'UTF-16')
    return { file, reason: 'is saved as UTF-16, and Node reads only UTF-8' }
  if (quietly(() => [JSON.parse(text)])) return undefined
  return {
    file,
    reason:
      parseJsonObject(text, 'json').fault?.replace(/^does not hold.*/, 'is not valid JSON') ??
      'is not valid JSON',
  }
}

/** The first module with a top-level `await` among those that an ES module imports, itself included. */
function awaitingModuleIn(environment: Environment, entry: string): string | undefined {
  const { disk } = environment
  return getOrCreate(tableFor<string | undefined>(environment, awaitingModuleIn, 'sources'), entry, () => {
    const files = new Set([entry])
    for (const file of files) {
      if (formatOf(environment, file) !== 'module' && !isOnlyAwaiting(disk, file)) continue
      const { mayAwait, loads } = outlineOf(disk, file)
      if (mayAwait && disk.parseSource(file, awaitsAtTop)) return file
      for (const load of loads) {
        const target = load.timing === 'load' ? fileImportedBy(environment, file, load.specifier) : undefined
        if (target !== undefined && survives(environment, file, { ...load, target, isExternal: false }))
          files.add(target)
      }
    }
    return undefined
  })
}

/** Without a `type`, the `await` alone makes a file an ES module. */
function isOnlyAwaiting(disk: Disk, file: string): boolean {
  return (
    file.endsWith('.js') &&
    scopeOf(disk, folderOf(file))?.fields.type === undefined &&
    disk.parseSource(file, startsLineWithAwait)
  )
}

function startsLineWithAwait({ text = '' }: FileText): boolean {
  return /^(?:(?:const|let|var) .*= )?await /m.test(text)
}

export function awaitsAtTop(content: FileText, file: string): boolean {
  const { tree } = parseFile(content, file)
  return tree !== undefined && topLevelAwaitIn(tree) !== undefined
}
