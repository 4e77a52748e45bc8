// Joins the traits of all tools that bear on a file.
import { declares } from '../packages/manifest.js'
import { tentatively } from '../steps/configs.js'
import type { Additions } from '../steps/search.js'
import type { Traits, Use } from '../steps/tool.js'
import { node } from '../tools/runtimes/node.js'
import { unique } from '../values.js'
import type { Claim } from './claims.js'

const traitsByUse = new WeakMap<Use, Traits[]>()

function traitsOf(use: Use): Traits[] {
  let traits = traitsByUse.get(use)
  if (!traits) traitsByUse.set(use, (traits = [use.tool.traits ?? {}, ...(use.tool.read?.(use) ?? [])]))
  return traits
}

/** What a tool that does not load the file may still explain: a name that fails in every other way. */
function asLastResort({ aliases = [], fallbacks = [], builtins }: Traits): Traits {
  const bare = [...aliases, ...fallbacks].filter(
    ({ pattern }) => !['./a.js', './a.css', './a.svg'].some((path) => pattern.test(path)),
  )
  return { fallbacks: bare, builtins }
}

/** The claim's own traits first. `around` are all the tools near the file. */
export function traitsFor(claim: Claim, around: Use[]): Traits[] {
  const others = around.filter((use) => !claim.uses.includes(use) && !claim.borrowed.includes(use))
  const isGivenToNode = claim.tool === node && claim.starts.some(({ isOffered }) => !isOffered)
  // Babel compiles for whichever tool loads the file.
  const helps = ({ tool }: Use) => tool.role === 'helper' || (tool.rewrites && !isGivenToNode)
  return [
    claim.tool?.role === 'runtime' ? (claim.tool.traits ?? {}) : {},
    ...claim.uses.flatMap(traitsOf),
    ...claim.borrowed.flatMap(traitsOf).map(tentatively),
    ...others.filter(helps).flatMap(traitsOf),
    ...others
      .filter((use) => !helps(use) && !isGivenToNode && isCandidate(use))
      .flatMap(traitsOf)
      .map(asLastResort),
    { conditions: claim.starts.flatMap(({ conditions }) => conditions) },
  ]
}

/** A runner loads the sources that its tests import. A runtime's types or config show that some files are its own. */
function isCandidate({ tool, manifest, configFiles }: Use): boolean {
  if (tool.role !== 'runtime') return tool.role === 'runner'
  return configFiles.length > 0 || (tool.packages ?? []).some((name) => manifest && declares(manifest, name))
}

export function joinTraits(all: Traits[]): Additions {
  const join = <Key extends keyof Additions>(key: Key) =>
    unique(all.flatMap((traits): unknown[] => traits[key] ?? [])) as Additions[Key]
  return {
    aliases: join('aliases'),
    fallbacks: join('fallbacks'),
    builtins: join('builtins'),
    conditions: join('conditions'),
    extensions: join('extensions'),
    mainFields: join('mainFields'),
    mainFiles: join('mainFiles'),
    modules: join('modules'),
    roots: join('roots'),
    suffixes: join('suffixes'),
    scales: join('scales'),
    unread: join('unread'),
  }
}
