import type { TSESLint } from '@typescript-eslint/utils'
import type { Import } from './import.js'
import type { LintedFile } from './linted-file.js'
import { editString } from './string-edit.js'

/** Rewrites an import to request `specifier`. */
export function fixSpecifier(file: LintedFile, entry: Import, specifier: string): TSESLint.ReportFixFunction {
  const { source, specifier: current } = entry.reference
  const raw = file.tree.text.slice(...source.range)
  return () => editString(raw, source.range[0], current, entry.written(specifier))
}
