import path from 'node:path'
import type { Disk } from '../../disk/disk.js'
import { isNegated, pathMatcher } from '../../disk/glob.js'
import { isInside } from '../../disk/paths.js'
import { tableFor } from '../../graph/cache.js'
import { Chains, type Destination } from '../../graph/reach/chains.js'
import type { Environment } from '../../resolver/importer.js'
import type { Form } from '../../syntax/imports/references.js'
import { getOrCreate, stringsOf } from '../../values.js'

export interface ZoneOptions {
  target?: string | string[]
  from?: string | string[]
  except?: string[]
  message?: string
  allowTypeImports?: boolean
  allowDynamicImports?: boolean
  transitive?: boolean
}

export interface Zone extends Destination {
  options: ZoneOptions
  isTarget: (file: string) => boolean
  chainFrom: (file: string) => string[] | undefined
}

const importForms: Form[] = ['import', 'export', 'import-equals', 'import-type', 'require', 'actual']

/** Compiled once, and again when links on the disk may have changed. */
export function zoneOf({ disk, options: settings }: Environment, base: string, options: ZoneOptions): Zone {
  const environment = { disk, options: settings }
  const key = JSON.stringify([base, options])
  return getOrCreate(tableFor<Zone>(environment, zoneOf), key, () => {
    const isTarget = anyOf(stringsOf(options.target).map((target) => placeMatcher(disk, base, target)))
    const sources = stringsOf(options.from).map((from) => ({
      holds: placeMatcher(disk, base, from),
      excepts: anyOf((options.except ?? []).map((except) => exceptionMatcher(disk, base, from, except))),
    }))
    const destination: Destination = {
      // An exception for a source holds for its output too.
      endAmong: (files) =>
        files.find((file) => sources.some(({ holds, excepts }) => holds(file) && !files.some(excepts))),
      // A chain that comes back into the target is reported where it leaves for the last time.
      passes: (file) => !isTarget(file) && !sources.some(({ excepts }) => excepts(file)),
      follows: (form) => (form === 'dynamic' ? !options.allowDynamicImports : importForms.includes(form)),
    }
    const chains = () =>
      getOrCreate(
        tableFor<Chains>(environment, Chains, 'sources'),
        key,
        () => new Chains(environment, destination),
      )
    return { ...destination, options, isTarget, chainFrom: (file) => chains().from(file) }
  })
}

type Matcher = (file: string) => boolean

function anyOf(matchers: Matcher[]): Matcher {
  return (file) => matchers.some((matches) => matches(file))
}

/** A file, a folder or a glob. A folder such as `app/(shop)` only looks like a glob, so both readings count. */
function placeMatcher(disk: Disk, base: string, pattern: string): Matcher {
  const place = disk.canonical(path.resolve(base, pattern))
  return anyOf([(file) => isInside(file, place), pathMatcher(base, [pattern])])
}

/** As in import-x, an exception starts from `from`, or from the base where `from` is a glob. */
function exceptionMatcher(disk: Disk, base: string, from: string, except: string): Matcher {
  if (isNegated(except)) {
    const matches = exceptionMatcher(disk, base, from, except.slice(1))
    const isInFrom = placeMatcher(disk, base, from)
    return (file) => isInFrom(file) && !matches(file)
  }
  const folder = disk.canonical(path.resolve(base, from))
  const isGlob = disk.kind(folder) === undefined && /[*?[{(]/.test(from)
  return placeMatcher(disk, isGlob ? base : folder, except)
}
