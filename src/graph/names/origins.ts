// Which module declares an exported name, through any chain of re-exports.
import { isScript } from '../../disk/extensions.js'
import { importerOf, type Environment } from '../../resolver/importer.js'
import { judge } from '../../resolver/judge.js'
import { splitSuffix } from '../../syntax/imports/specifier.js'
import { getOrCreate } from '../../values.js'
import { tableFor } from '../cache.js'
import { outlineOf } from '../modules/outline.js'
import { requestFor } from '../modules/request.js'

export interface Origin {
  file: string
  /** The name under which that file exports it. `*` for the file's namespace. */
  name: string
}

/** The file that an ES `import` in `file` reaches. */
export function fileImportedBy(
  environment: Environment,
  file: string,
  specifier: string,
): string | undefined {
  const importer = importerOf(environment, file)
  const verdict = judge(importer, requestFor(importer, { specifier, form: 'import', isTypeOnly: false }))
  const isReached = (verdict.type === 'found' && !verdict.isUnbuilt) || verdict.type === 'needs-extension'
  return isReached && isScript(verdict.file) && splitSuffix(specifier)[1] === '' ? verdict.file : undefined
}

/** `ambiguous` where two `export *` bring different bindings. Nothing where no declaration is found. */
export function originOf(
  environment: Environment,
  entry: string,
  wanted: string,
): Origin | 'ambiguous' | undefined {
  const { disk } = environment
  const origins = new Map<string, Origin>()
  const asked = new Set<string>()
  const questions: Origin[] = [{ file: entry, name: wanted }]
  for (const question of questions) {
    const { file, name } = question
    if (asked.has(`${name}\0${file}`)) continue
    asked.add(`${name}\0${file}`)
    const own = outlineOf(disk, file).exports.get(name)
    if (own?.isType) continue
    const next = own?.from && fileImportedBy(environment, file, own.from.specifier)
    if (own?.from && next === undefined) return undefined
    if (own?.from && next !== undefined) {
      if (own.from.imported === '*') origins.set(`*\0${next}`, { file: next, name: '*' })
      else questions.push({ file: next, name: own.from.imported })
    } else if (own) origins.set(`${own.local}\0${file}`, question)
    else if (name !== 'default')
      for (const star of starsToAsk(environment, file, name, file === entry))
        questions.push({ file: star, name })
  }
  return origins.size > 1 ? 'ambiguous' : [...origins.values()][0]
}

/** The statements by which a name is passed on, from `entry` towards the file that declares it. */
export function reexportsOf(
  environment: Environment,
  entry: string,
  wanted: string,
): { file: string; specifier: string }[] {
  const found: { file: string; specifier: string }[] = []
  let file: string | undefined = entry
  for (let name = wanted; file !== undefined && name !== '*' && !found.some((each) => each.file === file);) {
    const from: string = file
    const { exports, stars } = outlineOf(environment.disk, from)
    const own = exports.get(name)
    const targetOf = (specifier: string) => fileImportedBy(environment, from, specifier)
    const provides = (target: string | undefined) =>
      target !== undefined && originOf(environment, target, name) !== undefined
    const specifier = own ? own.from?.specifier : stars.find((star) => provides(targetOf(star)))
    if (specifier === undefined) break
    found.push({ file: from, specifier })
    name = own?.from?.imported ?? name
    file = targetOf(specifier)
  }
  return found
}

function starsOf(environment: Environment, file: string): string[] {
  return getOrCreate(tableFor<string[]>(environment, starsOf, 'sources'), file, () =>
    outlineOf(environment.disk, file).stars.flatMap((star) => fileImportedBy(environment, file, star) ?? []),
  )
}

/** A large barrel is indexed once, so that a name which one module has leads straight there. */
function starsToAsk(environment: Environment, barrel: string, name: string, isEntry: boolean): string[] {
  const stars = starsOf(environment, barrel)
  if (!isEntry || stars.length < 2) return stars
  const index = getOrCreate(
    tableFor<Map<string, string[]>>(environment, starsToAsk, 'sources'),
    barrel,
    () => {
      const exporters = new Map<string, string[]>()
      const files = new Set(stars)
      for (const file of files) {
        for (const exported of outlineOf(environment.disk, file).exports.keys())
          getOrCreate(exporters, exported, () => []).push(file)
        for (const star of starsOf(environment, file)) files.add(star)
      }
      return exporters
    },
  )
  const exporters = index.get(name) ?? []
  return exporters.length > 1 ? stars : exporters
}
