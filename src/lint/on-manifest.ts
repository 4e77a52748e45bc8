import type { TSESLint } from '@typescript-eslint/utils'
import type { Context } from './context.js'
import type { LintedManifest } from './linted-manifest.js'
import type { Session } from './session.js'

/** Listens for a package.json. Other JSON files, and scripts, are left alone. */
export function onManifest(
  context: Context,
  session: Session,
  check: (file: LintedManifest) => void,
  turn: 'first' | 'last' = 'first',
): TSESLint.RuleListener {
  if (!/(?:^|[\\/])package\.json$/.test(context.filename)) return {}
  return {
    [turn === 'first' ? 'Document' : 'Document:exit']() {
      const file = session.manifestOf(context)
      if (!file.manifest.problem) check(file)
    },
  }
}
