// What a package's files name in strings, without importing it.
import path from 'node:path'
import { cached, type Disk } from '../../disk/disk.js'
import { isComponent, isPage, isScript, withoutExtension } from '../../disk/extensions.js'
import { baseName, folderOf, toPosix } from '../../disk/paths.js'
import type { FileText } from '../../disk/text.js'
import { enclosingPackagesOf, manifestIn, type Manifest } from '../../packages/manifest.js'
import { commandsOf } from '../../packages/scripts.js'
import { sourceOfOutput } from '../../routes/builds/tsconfig-outputs.js'
import { isToolConfig } from '../../routes/roles.js'
import { filesOfPackage } from '../../routes/source-files.js'
import { usesIn } from '../../routes/tools-in-use.js'
import { isRelative } from '../../syntax/imports/specifier.js'
import { withoutProse } from '../../syntax/parsing/markdown.js'
import { parseFile } from '../../syntax/parsing/parse.js'
import { quotedIn, stringsIn } from '../../syntax/parsing/strings.js'
import { constantString, keyOf, walk, type Tree } from '../../syntax/parsing/tree.js'
import { groupBy, quietly, unique } from '../../values.js'
import { summaryOf } from '../modules/summary.js'

/** The strings of a source that could be a name or a path, also those inside code that it generates. */
export function wordsInSource(content: FileText, file: string): string[] {
  const strings = stringsIn(content, file)
  const nested = strings
    .filter((string) => /import|require/.test(string))
    .flatMap((code) => quotedIn(code.replaceAll('\\', '')))
  return unique([...strings, ...nested]).filter((string) => /^\S{1,300}$/.test(string))
}

/** At least those words, found without a tree. Comments add to them. */
export function possibleWordsInSource({ text = '' }: FileText): string[] {
  return unique(text.replaceAll('\\', '').match(/(?<=['"`}])[^\s'"`$}]{1,300}/g) ?? [])
}

/** The words of a config, a stylesheet or a page that could be a name or a path. */
export function wordsInConfig(content: FileText, file: string): string[] {
  const tree = isScript(file) || isComponent(file) ? parseFile(content, file).tree : undefined
  const text = withoutProse(content.text ?? '', file)
  if (!tree) return unique(wordsInDocument(text, file))
  const markup = isComponent(file)
    ? text.replace(/^\s*---[^]*?\n---|(?<=<script\b[^<>]{0,500}>)[^]*?(?:<\/script|$)/g, ' ')
    : ''
  return unique([...wordsInTree(tree), ...wordsInDocument(markup, file)])
}

/** Its strings, and the keys under which plugins take their options. */
function wordsInTree({ program, visitorKeys }: Tree): string[] {
  const texts: string[] = []
  walk(program, visitorKeys, (node) => {
    if (node.type === 'TemplateElement') texts.push(node.value.cooked ?? '')
    else if (node.type === 'Literal') texts.push(constantString(node) ?? '')
    else if (node.type === 'Property' && node.value.type === 'ObjectExpression') texts.push(keyOf(node) ?? '')
  })
  return texts.flatMap((text) => quotedWords(`'${text}'`))
}

/** In the languages for which there is no parser, quotes may be left out. */
function wordsInDocument(written: string, file: string): string[] {
  const isFreeForm = /\.(?:ya?ml|sh|toml)$|(?:rc|file)$/.test(file)
  const comments = isFreeForm
    ? hashComments
    : isPage(file) || isComponent(file)
      ? markupComments
      : slashComments
  const text = written.replace(comments, (_, string = ' ') => string)
  const bare = isFreeForm ? text.split(/[\s,=[\]]+|:\s/) : (text.match(/\b\w+(?=\s*:\s*\{)/g) ?? [])
  return [...quotedWords(text), ...bare]
}

// Each matches a comment, or captures a string that may hold the marks of one.
const hashComments = /("[^"\n]*"|'[^'\n]*')|(?:^|\s)#.*/g
const slashComments = /("[^"\n]*"|'[^'\n]*'|url\([^)\n]*\))|\/\*[^]*?(?:\*\/|$)|\/\/.*/g
const markupComments = /("[^"\n]*")|<!--[^]*?(?:-->|$)/g

/** Prose has apostrophes, which would throw the pairs of quotes out of step. */
function quotedWords(text: string): string[] {
  return text.match(/(?<=['"`(])[^\s'"`()]{1,300}(?=['"`)])/g) ?? []
}

/** The files of a package that name things for tools to load. */
export function toolFilesOf(disk: Disk, manifest: Manifest): string[] {
  const { sources, documents, settings } = filesOfPackage(disk, manifest.directory)
  const named = usesIn(disk, manifest.directory).flatMap((use) =>
    use.configFiles.filter((file) => isScript(file) && !isPnpMap(file)),
  )
  return unique([
    ...sources.filter((file) => isToolConfig(manifest, file)),
    ...named,
    ...documents,
    ...settings,
  ])
}

const isPnpMap = (file: string) => baseName(file) === '.pnp.cjs'

/** The words of a manifest's scripts, and of the settings that tools keep in it. */
export function wordsInManifest(manifest: Manifest): string[] {
  const isOwn =
    /dependencies|^(?:name|description|keywords|scripts|files|overrides|resolutions|pnpm|exports|engines)$/i
  const settings = Object.entries(manifest.fields).flatMap(([key, value]) => (isOwn.test(key) ? [] : [value]))
  return [
    ...commandsOf(manifest).flatMap(({ program, args, launchers }) => [
      program,
      ...launchers,
      ...args.flatMap((word) => word.split('=')),
    ]),
    ...wordsInConfig({ text: quietly(() => JSON.stringify(settings)) ?? '' }, manifest.file),
  ]
}

/** The sources that a config, a script, a stylesheet or a page names by their path. */
export const filesNamedIn = cached((disk, directory): Set<string> => {
  const manifest = manifestIn(disk, directory)
  if (!manifest) return new Set()
  // tsconfig and the linters list files in order to check them.
  const files = toolFilesOf(disk, manifest).filter((file) => !/[jt]sconfig|eslint|knip/.test(baseName(file)))
  const importsOf = (file: string) =>
    isScript(file) ? summaryOf(disk, file).imports.map(({ specifier }) => specifier) : []
  // A config may be split over several files.
  const parts = files.flatMap((file) =>
    importsOf(file)
      .filter(isRelative)
      .flatMap((specifier) => sourceAt(disk, path.resolve(folderOf(file), specifier)) ?? []),
  )
  const written = [
    ...wordsInManifest(manifest).map((word) => ({ word, file: manifest.file })),
    ...unique([...files, ...parts]).flatMap((file) => {
      const imported = importsOf(file)
      return disk
        .parseSource(file, wordsInConfig)
        .flatMap((word) => (imported.includes(word) ? [] : { word, file }))
    }),
  ]
  const roots = [manifest, ...enclosingPackagesOf(disk, manifest)].map((each) => each.directory)
  const sourcesByName = groupBy(filesOfPackage(disk, directory).sources, baseName)
  const named = written.flatMap(({ word, file }) => {
    if (word.includes('*') || !(isScript(word) || word.includes('/'))) return []
    const relative = word.replace(/^(?:<rootDir>|\{projectRoot\}|[~@]{1,2})?\//, './')
    const starts = unique([folderOf(file), ...roots])
    const found = starts.flatMap((start) => sourceAt(disk, path.resolve(start, relative)) ?? [])
    if (found.length > 0) return found
    // A tool may start from a folder of its own, such as its `srcDir`.
    const ending = `/${relative.replace(/^(?:\.\.?\/)+/, '')}`
    const alike = sourcesByName.get(path.basename(ending))?.filter((each) => toPosix(each).endsWith(ending))
    return alike?.length === 1 ? alike : []
  })
  return new Set(named)
}, 'sources')

function sourceAt(disk: Disk, place: string): string | undefined {
  if (!isScript(place))
    return ['.ts', '.tsx', '.js', '.jsx', '.mjs']
      .map((ending) => place + ending)
      .find((file) => disk.isFile(file))
  return (
    sourceOfOutput(disk, place) ?? [place, `${withoutExtension(place)}.ts`].find((file) => disk.isFile(file))
  )
}
