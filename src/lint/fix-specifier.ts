import path from 'node:path'
import type { TSESLint } from '@typescript-eslint/utils'
import { fileReachedBy } from '../resolver/search/request.js'
import { isRelative } from '../syntax/imports/specifier.js'
import type { Import } from './import.js'
import type { LintedFile } from './linted-file.js'
import { editString } from './string-edit.js'

/** Rewrites an import to request `specifier`, unless the files that this rests on have just changed. */
export function fixSpecifier(file: LintedFile, entry: Import, specifier: string): TSESLint.ReportFixFunction {
  const { source, specifier: current } = entry.reference
  const raw = file.tree.text.slice(...source.range)
  return () =>
    isCurrent(file, entry, specifier)
      ? editString(raw, source.range[0], current, entry.written(specifier))
      : null
}

function isCurrent({ disk }: LintedFile, { request, importer }: Import, specifier: string): boolean {
  const written = [request.specifier, specifier]
    .filter(isRelative)
    .map((each) => path.resolve(importer.directory, each))
  const reached = fileReachedBy(importer, request, specifier)
  return [...written, ...(reached === undefined ? [] : [reached])].every((each) => disk.confirms(each))
}
