// Whether two spellings of an import can take each other's place.
import path from 'node:path'
import { isDeclaration } from '../../disk/extensions.js'
import { hasExports, manifestIn } from '../../packages/manifest.js'
import { branchesOf } from '../../packages/map-targets.js'
import { parsePackageRequest } from '../../packages/names.js'
import { hasPlatformVariants } from '../../resolver/explain/complete-path.js'
import type { Importer } from '../../resolver/importer.js'
import { judge } from '../../resolver/judge.js'
import { reachOf } from '../../resolver/search/request.js'
import { findAsTsc } from '../../resolver/tsc/search.js'
import type { Found, Request } from '../../resolver/verdict.js'
import { splitSuffix } from '../../syntax/imports/specifier.js'
import { stringsOf, unique } from '../../values.js'
import { importBranches, sourceStandingFor } from '../modules/targets.js'
import { holdsOnEveryRoute } from './every-route.js'

/** Whether `other` gives the file `from` the same code and types as the request, on every route and under every condition. */
export function isSameModule(importer: Importer, from: string, request: Request, other: string): boolean {
  const agreeOn = (answer: (specifier: string) => string | undefined) =>
    answer(request.specifier) === answer(other)
  const isTyped = request.isTypeOnly || importer.isTypeScript || importer.compilerOptions.checkJs === true
  if (isTyped && !agreeOn((specifier) => typesOf(importer, { ...request, specifier }))) return false

  // An import of types is compared by its code too, since modules may share a declaration file.
  const running = { ...request, isTypeOnly: false }
  const compared = judge(importer, running).type === 'found' ? running : request
  return agreeOn((specifier) => {
    const verdict = judge(importer, { ...compared, specifier })
    const holds =
      verdict.type === 'found' && holdsOnEveryRoute(importer, from, compared, specifier, verdict.file)
    return holds ? possibleFiles(importer, specifier, verdict).join('\0') : `\0${specifier}`
  })
}

function typesOf(importer: Importer, request: Request): string | undefined {
  const isExact = reachOf(importer, { ...request, isTypeOnly: true }) === 'exact'
  return findAsTsc(importer, request.specifier, { kind: request.kind, isExact, mapsUnbuilt: true })?.file
}

/** The file that was found, and those that other conditions or platforms would choose. */
function possibleFiles(importer: Importer, specifier: string, found: Found): string[] {
  const { directory, targets } = branchesBehind(importer, splitSuffix(specifier)[0], found)
  const choices = unique(targets.filter((target) => !isDeclaration(target)))
  const files = [found.file, ...(choices.length > 1 ? choices.map((to) => path.resolve(directory, to)) : [])]
  const sources = unique(files.map((file) => sourceStandingFor(importer.disk, file)))
  // An extension pins one platform's file.
  return hasPlatformVariants(importer, found.file) ? [...sources, path.extname(specifier)] : sources
}

function branchesBehind(importer: Importer, specifier: string, { package: owner }: Found) {
  const subpath = specifier.startsWith('#') ? undefined : parsePackageRequest(specifier)?.subpath
  const manifest = owner && manifestIn(importer.disk, owner.directory)
  if (!manifest || subpath === undefined) return importBranches(importer, specifier)
  const { exports, main, module, browser } = manifest.fields
  const entries = subpath === '.' ? stringsOf([main, module, browser]) : []
  return {
    directory: manifest.directory,
    targets: hasExports(manifest) ? branchesOf('exports', exports, subpath) : entries,
  }
}
