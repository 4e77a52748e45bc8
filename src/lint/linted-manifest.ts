import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type { Disk } from '../disk/disk.js'
import { lineAt } from '../disk/text.js'
import { parseManifest, type Manifest } from '../packages/manifest.js'
import type { Environment } from '../resolver/importer.js'
import { parseJsonTree, spanAt, type JsonPath } from './json-edit.js'
import type { Settings } from './settings.js'
import type { Setup } from './setup.js'

/** The package.json being linted. Its text wins over the file on disk. */
export class LintedManifest {
  readonly path: string
  readonly disk: Disk
  readonly environment: Environment
  readonly settings: Settings
  readonly text: string
  readonly manifest: Manifest
  readonly #tree: ReturnType<typeof parseJsonTree>
  readonly #reported = new Set<string>()

  constructor({ environment, settings, file }: Setup, text: string) {
    this.path = file
    this.disk = environment.disk
    this.environment = environment
    this.settings = settings
    this.text = text
    this.manifest = parseManifest(file, { text })
    this.#tree = this.manifest.problem ? undefined : parseJsonTree(text)
  }

  /** True for the first rule that asks about a package, so that none is reported twice. */
  claim(name: string): boolean {
    return !this.#reported.has(name) && Boolean(this.#reported.add(name))
  }

  /** Where the key or value at the first path that exists is written, else the opening brace. */
  locate(part: 'key' | 'value', ...paths: JsonPath[]): TSESTree.SourceLocation {
    const opening = this.#tree?.offset ?? 0
    const span = paths.map((at) => spanAt(this.#tree, at, part)).find(Boolean) ?? {
      start: opening,
      end: opening + 1,
    }
    const position = (offset: number) => ({
      line: lineAt(this.text, offset),
      // The JSON language counts columns from 1.
      column: offset - this.text.slice(0, offset).lastIndexOf('\n'),
    })
    return { start: position(span.start), end: position(span.end) }
  }

  /** Replaces one string. Any number of these can apply at once. */
  replaceString(at: JsonPath, value: string): TSESLint.ReportFixFunction {
    const span = spanAt(this.#tree, at, 'value')
    return () => (span ? { range: [span.start, span.end], text: JSON.stringify(value) } : null)
  }

  /** A change of structure claims the whole text: two that merely stood side by side could break a comma. */
  rewrite(edit: (text: string) => string): TSESLint.ReportFixFunction {
    let edited: string | undefined
    return () => ({ range: [0, this.text.length], text: (edited ??= edit(this.text)) })
  }
}
