import path from 'node:path'
import { withoutExtension } from '../../disk/extensions.js'
import type { Import } from '../../lint/import.js'
import type { LintedFile } from '../../lint/linted-file.js'
import { packageOf } from '../../packages/manifest.js'
import { isRelative } from '../../syntax/imports/specifier.js'

const extensions = ['.js', '.jsx', '.cjs', '.mjs', '.ts', '.tsx', '.cts', '.mts']

/** Whether a test gets a factory's module, or a file from `__mocks__`, in place of any of the files behind an import. */
export function mayBeMocked(
  file: LintedFile,
  { request: { specifier }, importer }: Import,
  behind: string[],
): boolean {
  if (file.mocked.has(specifier)) return true
  const calls = file.imports.filter(
    ({ reference, verdict }) =>
      reference.form === 'mock' &&
      (reference.specifier === specifier || ('file' in verdict && behind.includes(verdict.file))),
  )
  const hasFactory = ({ reference: { node } }: Import) =>
    node.type !== 'CallExpression' || node.arguments.length > 1
  if (calls.some(hasFactory)) return true
  // A setup file may ask for the mock, and Jest takes that of a package unasked.
  if (calls.length === 0 && !importer.routes.presumed[0].isForTests) return false
  const root = packageOf(file.disk, importer.directory)?.directory ?? importer.directory
  const stems = [
    ...behind.map((each) =>
      path.join(path.dirname(each), '__mocks__', withoutExtension(path.basename(each))),
    ),
    ...(isRelative(specifier)
      ? []
      : [root, path.join(root, 'src')].map((folder) =>
          path.join(folder, '__mocks__', specifier.replace(/^node:/, '')),
        )),
  ]
  return stems.some((stem) =>
    extensions.some(
      (extension) =>
        file.disk.isFile(stem + extension) || file.disk.isFile(path.join(stem, `index${extension}`)),
    ),
  )
}
