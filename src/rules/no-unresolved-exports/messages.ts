import path from 'node:path'
import { isOnlyForDevelopment } from '../../graph/dependencies/production-files.js'
import { hasNamesake } from '../../graph/dependencies/resolution-hooks.js'
import type { Import } from '../../lint/import.js'
import type { LintedFile } from '../../lint/linted-file.js'
import { describeProblem, quoted, quotedList, shortPath } from '../../lint/wording.js'
import { looksLocal } from '../../packages/local-names.js'
import { isDeclaredHereOrAbove, packageOf } from '../../packages/manifest.js'
import { installCommand, packageManagerOf, programOf } from '../../packages/package-manager.js'
import { memberNamed } from '../../packages/workspace.js'
import { nearestPublicSpecifiers } from '../../resolver/explain/public-specifier.js'
import type { Cause, MapMiss } from '../../resolver/verdict.js'
import { hasScheme } from '../../syntax/imports/specifier.js'
import { unique } from '../../values.js'
import { hostProviding } from './expected-misses.js'

const cannot = 'Cannot resolve {{specifier}}:'

export const messages = {
  noFile: `${cannot} there is no file at {{path}}. {{remedy}}`,
  folder: `${cannot} {{path}} is a folder without an index file. Import a file in it.`,
  unescaped: `${cannot} an import is a URL, so the name of {{path}} has to be escaped. {{remedy}}`,
  notGenerated: `${cannot} {{folder}} has not been generated. Run \`{{command}}\`.`,
  probablyGenerated: `${cannot} there is no file at {{path}}, which git ignores, so it is probably generated. {{remedy}}`,
  notBuilt: `${cannot} {{manifest}} points to {{path}}, which has not been built. {{remedy}}`,
  emptySubmodule: `${cannot} the submodule {{folder}} is empty. Run \`git submodule update --init\`.`,
  projectNotInstalled: `${cannot} the dependencies of {{manifest}} are not installed. Run \`{{manager}} install\` there.`,
  brokenManifest: '{{problem}}. Fix that file first: the tools that read it stop with an error.',
  unmappedAlias: `${cannot} it is an alias from tsconfig, which {{loader}} does not apply. {{remedy}} {{loader}} loads this file because {{evidence}}.`,
  unknownFormat:
    'Cannot load {{specifier}}: Node has no loader for {{extension}} files. Read it with node:fs, or bundle this code.{{route}}',
  needsPlugin:
    'Cannot load {{specifier}}: {{tool}} reads {{extension}} files only with a plugin. Add one to its config.',
  requiredModule:
    'Cannot require {{specifier}}: it is an ES module, and "engines" ({{range}}) allows Node versions that cannot require ES modules. Use import(), or raise "engines".{{route}}',
  notCopied: `${cannot} the build compiles {{path}} to JavaScript, and does not change this import to match. {{remedy}}{{route}}`,
  leftBehind:
    'Cannot load {{specifier}} after the build: {{tool}} does not copy {{path}} to its output. Have the build script copy it.',
  droppedAttribute:
    "Cannot load {{specifier}} after the build: Node needs `with { type: 'json' }`, and {{tool}} removes that. Set it to keep import attributes.",
  installedTypescript:
    'Cannot load {{specifier}}: it resolves to {{path}}, and Node does not strip types under node_modules. Point it to built JavaScript.',
  awaits: 'Cannot require {{specifier}}: {{path}} has a top-level await. Load it with import().{{route}}',
  noEntry: `${cannot} the package has no entry file. Build or reinstall it, or import a file in it.{{route}}`,
  notInstalled: `${cannot} the package {{name}} is not installed. {{remedy}}{{route}}`,
  invalidSpecifier: `${cannot} {{reason}}.`,
  brokenFile: `${cannot} {{problem}}. Repair that first.`,
  otherHost: `${cannot} only {{host}} has this module, and this file is loaded by {{loader}} because {{evidence}}. Run the file with {{host}}, or remove the import.`,
  unknownBuiltin: `${cannot} Node has no such builtin module. Check the name.`,
  onlyTypes: `${cannot} there are only type declarations ({{path}}), and this import is kept at run time. Add the JavaScript, or write \`import type\`.`,
  typesUnreachable: `${cannot} it exists only in "exports", which moduleResolution node10 does not read. Set moduleResolution to nodenext or bundler.`,
  notCompiled: `${cannot} the file is {{path}}, and {{loader}} looks only for the extension that is written. {{remedy}}`,
  incomplete: `${cannot} the file is {{path}}, and its full name is needed here. {{remedy}}{{route}}`,
  wrongCase: `${cannot} its letter case differs from {{path}}. {{remedy}}`,
  backslashes: `${cannot} a backslash separates folders only on Windows. {{remedy}}`,
  url: `${cannot} it is a URL, and {{reason}}. {{remedy}}{{route}}`,
  notExported: `${cannot} {{name}} does not export it. {{remedy}}{{route}}`,
  undefinedImport: `${cannot} "imports" in {{manifest}} does not define it. {{remedy}}{{route}}`,
  blocked: `${cannot} "{{field}}" in {{manifest}} maps it to null here, which blocks it. Import something that it offers.{{route}}`,
  otherCondition: `${cannot} "{{field}}" in {{manifest}} offers it only under {{conditions}}, which {{use}} does not match. Load it in a way that does.{{route}}`,
  missingTarget: `${cannot} "{{field}}" in {{manifest}} points to {{path}}, which is missing. {{remedy}}{{route}}`,
  invalidTarget: `${cannot} "{{field}}" in {{manifest}} has the invalid target {{target}}. Correct it there.`,
  invalidMap: `${cannot} "{{field}}" in {{manifest}} {{reason}}.`,
  replace: 'Write {{replacement}}.',
}

export type MessageId = keyof typeof messages

export type Wording = [MessageId, data?: Record<string, string>]

/** The message for a cause. Its `remedy` is the fallback for when there is no specifier to offer. */
export function wordingOf(file: LintedFile, entry: Import, cause: Cause): Wording {
  const remedy = 'Correct the path.'
  const { route, resolver } = entry.importer
  switch (cause.type) {
    case 'no-file':
      return [
        'noFile',
        {
          path: shortPath(file, cause.tried[0] ?? file.path),
          remedy: 'Correct the path or create the file.',
        },
      ]
    case 'folder':
    case 'unescaped':
      return [cause.type, { path: shortPath(file, cause.file), remedy }]
    case 'not-generated':
      return [
        'notGenerated',
        { folder: shortPath(file, cause.generator.folder), command: cause.generator.command },
      ]
    case 'unmapped-alias':
      return [
        'unmappedAlias',
        { loader: resolver.name, evidence: route.evidence, remedy: 'Use a relative path or a package name.' },
      ]
    case 'unknown-format':
      return ['unknownFormat', { extension: quoted(path.extname(cause.file)) }]
    case 'installed-typescript':
      return ['installedTypescript', { path: shortPath(file, cause.file) }]
    case 'awaits':
      return ['awaits', { path: shortPath(file, cause.file) }]
    case 'needs-plugin':
      return ['needsPlugin', { tool: resolver.name, extension: quoted(path.extname(cause.file)) }]
    case 'required-module':
      return ['requiredModule', { range: quoted(cause.range) }]
    case 'not-copied':
      return ['notCopied', { path: shortPath(file, cause.file), remedy }]
    case 'left-behind':
      return ['leftBehind', { tool: cause.tool, path: shortPath(file, cause.file) }]
    case 'dropped-attribute':
      return ['droppedAttribute', { tool: cause.tool }]
    case 'no-entry':
      return ['noEntry']
    case 'not-installed':
      return (
        hostWording(entry) ??
        urlWording(entry) ??
        folderWording(file, entry, cause.name) ?? [
          'notInstalled',
          { name: quoted(cause.name), remedy: installRemedy(file, cause.name) },
        ]
      )
    case 'invalid-specifier':
      return urlWording(entry) ?? ['invalidSpecifier', { reason: cause.reason }]
    case 'broken-file':
      return ['brokenFile', { problem: describeProblem(file, cause.problem) }]
    case 'unknown-builtin':
      return ['unknownBuiltin']
    case 'only-types':
      return ['onlyTypes', { path: shortPath(file, cause.file) }]
    case 'types-unreachable':
      return ['typesUnreachable']
    case 'not-compiled':
      return ['notCompiled', { loader: resolver.name, path: shortPath(file, cause.file), remedy }]
    case 'incomplete':
      return ['incomplete', { path: shortPath(file, cause.file), remedy: 'Import that file by its path.' }]
    case 'wrong-case':
      return ['wrongCase', { path: shortPath(file, cause.file), remedy }]
    case 'backslashes':
      return ['backslashes', { remedy: 'Write "/" in its place.' }]
    case 'map':
      return wordingOfMap(file, entry, cause)
  }
}

/** A runtime's own module is not to be installed. */
function hostWording({ request: { specifier }, importer: { route } }: Import): Wording | undefined {
  const host = hostProviding(specifier)
  return host && ['otherHost', { host: host.name, loader: route.runtime.name, evidence: route.evidence }]
}

/** What has a scheme is no package, and cannot be installed. */
function urlWording({ request: { specifier, kind }, importer }: Import): Wording | undefined {
  if (!hasScheme(specifier)) return undefined
  const scheme = specifier.slice(0, specifier.indexOf(':') + 1).toLowerCase()
  const isKnown = /^(?:https?|data|file|npm|jsr):/.test(scheme)
  if (isKnown && kind === 'import') return undefined
  const reason = isKnown
    ? 'require cannot load one'
    : `${importer.resolver.name} does not know the scheme ${quoted(scheme)}`
  const remedy = !isKnown
    ? 'Add the plugin or the hook that provides it.'
    : /^(?:data|file):/.test(scheme)
      ? 'Load it with import().'
      : 'Install the package, and name it without a scheme.'
  return ['url', { reason, remedy }]
}

/** A name that starts with a folder under `baseUrl`, or under a tool's folder of modules, is a path. */
function folderWording(file: LintedFile, { request, importer }: Import, name: string): Wording | undefined {
  const { disk, compilerOptions, resolve, options } = importer
  const manifest = packageOf(disk, importer.directory)
  if (manifest && (manifest.name === name || isDeclaredHereOrAbove(disk, manifest, name))) return undefined
  const base = [compilerOptions.baseUrl ?? [], options.modules, resolve.modules]
    .flat()
    .find(
      (folder) =>
        path.isAbsolute(folder) &&
        !folder.includes('node_modules') &&
        disk.kind(path.join(folder, name)) === 'directory',
    )
  if (base === undefined) return undefined
  const meant = path.join(base, request.specifier)
  return disk.kind(meant) === 'directory'
    ? ['folder', { path: shortPath(file, meant) }]
    : ['noFile', { path: shortPath(file, meant), remedy: 'Correct the path or create the file.' }]
}

function wordingOfMap(file: LintedFile, { request, importer }: Import, miss: MapMiss): Wording {
  const { failure, field } = miss
  const where = { field, manifest: shortPath(file, miss.manifest.file) }
  switch (failure.type) {
    case 'no-key': {
      if (field === 'imports') return ['undefinedImport', { ...where, remedy: 'Add it there.' }]
      const nearest = nearestPublicSpecifiers(miss.name, miss.manifest, miss.request)
      const remedy = nearest.length > 0 ? `It exports ${quotedList(nearest, 'and')}.` : 'It exports nothing.'
      return ['notExported', { name: quoted(miss.name), remedy }]
    }
    case 'blocked':
      return ['blocked', where]
    case 'no-condition': {
      if (failure.offered.length === 0) return ['blocked', where]
      const use = `${request.kind === 'import' ? 'an import' : 'a require'} under ${importer.resolver.name}`
      return ['otherCondition', { ...where, conditions: quotedList(unique(failure.offered)), use }]
    }
    case 'missing-target':
      return [
        'missingTarget',
        { ...where, path: shortPath(file, failure.file), remedy: 'Build it or correct the path.' },
      ]
    case 'invalid-target':
      return ['invalidTarget', { ...where, target: quoted(failure.target) }]
    case 'invalid-request':
      return ['invalidSpecifier', { reason: 'a subpath may not contain ".", ".." or "node_modules"' }]
    case 'invalid-map':
      return ['invalidMap', { ...where, reason: failure.reason }]
    case 'required-builtin':
      return ['invalidMap', { ...where, reason: 'maps it to a builtin module, which works only with import' }]
  }
}

function installRemedy({ disk, importer, cwd, path: file }: LintedFile, name: string): string {
  const manifest = packageOf(disk, importer.directory)

  if (manifest?.name === name) return 'A package can import itself by name only if it has "exports".'
  if (manifest && isDeclaredHereOrAbove(disk, manifest, name))
    return `It is declared, so run \`${programOf(packageManagerOf(disk, manifest.directory))} install\`.`
  const directory = manifest?.directory ?? importer.directory
  const isSibling = memberNamed(disk, directory, name) !== undefined
  const isForeign =
    isSibling ||
    !(looksLocal(disk, importer.directory, name) || (manifest && hasNamesake(disk, manifest, name)))
  const isDev = manifest !== undefined && isOnlyForDevelopment(importer, manifest, file)
  const command = isForeign ? installCommand(disk, { directory, cwd, name, isDev, isSibling }) : undefined
  return command === undefined ? 'If it is an alias, configure it.' : `Check the name, or run \`${command}\`.`
}
