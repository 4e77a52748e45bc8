// All that runs when some modules load, installed packages included.
import { isScript } from '../../disk/extensions.js'
import { importerOf, type Environment } from '../../resolver/importer.js'
import { judge } from '../../resolver/judge.js'
import { getOrCreate } from '../../values.js'
import { tableFor } from '../cache.js'
import { loadsOf } from './outline.js'
import { requestFor } from './request.js'

const mostFiles = 2000

/** The scripts among `entries`, and those that they import or require. Nothing where they are too many to read. */
export function filesLoadedBy(environment: Environment, entries: string[]): string[] | undefined {
  const files = new Set(entries.filter(isScript))
  for (const file of files) {
    if (files.size > mostFiles) return undefined
    for (const target of targetsOf(environment, file)) files.add(target)
  }
  return [...files]
}

function targetsOf(environment: Environment, file: string): string[] {
  return getOrCreate(tableFor<string[]>(environment, targetsOf, 'sources'), file, () => {
    const importer = importerOf(environment, file)
    return loadsOf(environment.disk, file).flatMap((load) => {
      // A function that calls `require` may well be called at once.
      if (load.isTypeOnly || (load.timing === 'later' && load.form !== 'require')) return []
      const verdict = judge(importer, requestFor(importer, load))
      const isReached = verdict.type === 'found' || verdict.type === 'needs-extension'
      return isReached && isScript(verdict.file) ? verdict.file : []
    })
  })
}
