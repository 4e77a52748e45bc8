// From a file in a package with `exports` to the specifiers that the package offers.
import path from 'node:path'
import {
  declarationExtension,
  emittedExtension,
  isDeclaration,
  isScript,
  withoutExtension,
} from '../../disk/extensions.js'
import { relativePosix } from '../../disk/paths.js'
import { byNearness } from '../../nearest.js'
import { writtenEntries } from '../../packages/entry-fields.js'
import type { Manifest } from '../../packages/manifest.js'
import { openKeys, subpathsTo } from '../../packages/map-targets.js'
import { specifierFor } from '../../packages/names.js'
import { sourceOfBuilt } from '../../routes/builds/outputs.js'
import { outputsOfSource, sourceOfOutput } from '../../routes/builds/tsconfig-outputs.js'
import { splitSuffix } from '../../syntax/imports/specifier.js'
import type { Importer } from '../importer.js'
import { judge } from '../judge.js'
import { fileOf, type Request } from '../verdict.js'

/** The public specifier that is proven to reach this very file. */
export function publicSpecifierOf(
  importer: Importer,
  request: Request,
  name: string,
  manifest: Manifest,
  file: string,
) {
  const { disk } = importer
  // `exports` may name the file as it is, as compiled, by its declarations, or by the source of a build.
  const twins = isScript(file) ? [emittedExtension(file), declarationExtension(file)] : []
  const spellings = [
    file,
    ...twins.map((extension) => withoutExtension(file) + extension),
    ...outputsOfSource(disk, manifest.directory, file),
    ...writtenEntries(manifest.fields)
      .map((entry) => path.resolve(manifest.directory, entry))
      .filter((entry) => sourceOfBuilt(disk, entry) === file),
    sourceOfOutput(disk, file) ?? file,
  ]
  const [, suffix] = splitSuffix(request.specifier)
  return spellings
    .filter((spelling) => request.isTypeOnly || !isDeclaration(spelling))
    .flatMap((spelling) =>
      subpathsTo(manifest.fields.exports, `./${relativePosix(manifest.directory, spelling)}`),
    )
    .map((subpath) => specifierFor(name, subpath) + suffix)
    .sort((a, b) => a.length - b.length)
    .find((specifier) => fileOf(judge(importer, { ...request, specifier })) === file)
}

export function nearestPublicSpecifiers(name: string, manifest: Manifest, subpath: string): string[] {
  const keys = openKeys('exports', manifest.fields.exports)
  const offered = keys.filter((key) => key !== './package.json' || keys.length === 1)
  return byNearness(subpath, offered)
    .slice(0, 3)
    .map((key) => specifierFor(name, key))
}
