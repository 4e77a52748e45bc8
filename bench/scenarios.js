// What is compared with what. The first subject is ours, and the ratios are to it.
import { monorepo, published } from './projects.js'

const three = (scratch) => published(scratch, 'three', 'js')
const svelte = (scratch) => published(scratch, 'svelte', 'js')
const effect = (scratch) => published(scratch, 'effect', 'ts')
const small = (scratch) => monorepo(scratch, 20)
const large = (scratch) => monorepo(scratch, 200)

const importX = ['import-x + oxc', 'import-x + typescript']

/** A scenario that ends in `10k` is also compared with its `1k` twin, for growth. */
export const scenarios = {
  'recommended-three': { work: three, job: 'recommended', peers: [...importX, 'fast-import'], rounds: 7 },
  'recommended-1k': { work: small, job: 'recommended', peers: ['import-x + oxc'], rounds: 3 },
  'recommended-10k': { work: large, job: 'recommended', peers: ['import-x + oxc'], rounds: 1 },
  'core-three': { work: three, job: 'core', peers: [...importX, 'import-x + resolute', 'n'], rounds: 5 },
  'core-1k': { work: small, job: 'core', peers: [...importX, 'import-x + resolute', 'n'], rounds: 3 },
  'cycle-svelte': { work: svelte, job: 'cycle', peers: ['import-x + oxc', 'fast-import'], rounds: 7 },
  'cycle-1k': { work: small, job: 'cycle', peers: [], rounds: 3 },
  'cycle-10k': { work: large, job: 'cycle', peers: [], rounds: 1 },
  'unused-effect': { work: effect, job: 'unused', peers: ['fast-import'], rounds: 3 },
  // import-x's rule does nothing on ESLint 10.
  'unused-1k': { work: small, job: 'unused', peers: ['import-x + oxc'], eslint: 'eslint-9', rounds: 3 },
  'unused-10k': { work: large, job: 'unused', peers: ['import-x + oxc'], eslint: 'eslint-9', rounds: 1 },
  'save-recommended': { work: large, job: 'recommended', peers: [], saves: 7, rounds: 1 },
  'save-all': { work: large, job: 'all', peers: [], saves: 7, rounds: 1 },
}
