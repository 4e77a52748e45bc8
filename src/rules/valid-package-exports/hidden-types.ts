// Where there is an `exports`, tsc reads it alone and ignores `types`.
import path from 'node:path'
import { declarationsBeside, isJavaScript, withoutExtension } from '../../disk/extensions.js'
import { quoted } from '../../lint/wording.js'
import { matchMap } from '../../packages/package-map.js'
import { isString } from '../../values.js'
import type { Finding } from './finding.js'
import {
  existsOrIsBuildable,
  impliedExtensions,
  nameInPackage,
  publishedField,
  spellingsOf,
  type Package,
} from './package-files.js'

export function checkHiddenTypes(pkg: Package): Finding[] {
  const { path: at, value } =
    ['types', 'typings'].map((field) => publishedField(pkg, field)).find(({ value }) => value) ?? {}
  const types = (isString(value) ? spellingsOf(value, impliedExtensions.types) : [])
    .map((spelling) => path.resolve(pkg.manifest.directory, spelling))
    .find((file) => pkg.disk.isFile(file))
  if (!at || types === undefined) return []
  const [hidden] = ['import', 'require'].flatMap((kind) => {
    const script = untypedTarget(pkg, kind)
    return script === undefined ? [] : { kind: quoted(kind), script: quoted(script) }
  })
  if (!hidden) return []
  return [
    {
      messageId: 'hiddenTypes',
      path: at,
      part: 'key',
      data: { ...hidden, target: nameInPackage(pkg, types) },
    },
  ]
}

/** The script of the main entry, if it is built and tsc finds no declarations on any branch that applies. */
function untypedTarget(pkg: Package, kind: string): string | undefined {
  const { disk, manifest } = pkg
  const scripts: string[] = []
  const result = matchMap({
    field: 'exports',
    map: publishedField(pkg, 'exports').value,
    request: '.',
    conditions: new Set(['types', 'node', kind]),
    typescript: { matchesVersion: () => true },
    accept(target) {
      const file = path.resolve(manifest.directory, target)
      // Any other target is typed, or has a report of its own, or awaits a build that may write declarations.
      if (!isJavaScript(file) || !disk.isFile(file)) return target
      const declarations = declarationsBeside(file)
      const source = withoutExtension(file) + path.extname(declarations)
      if (existsOrIsBuildable(pkg, declarations) || disk.isFile(source)) return target
      scripts.push(target)
      return undefined
    },
  })
  return result.type === 'match' ? undefined : scripts[0]
}
