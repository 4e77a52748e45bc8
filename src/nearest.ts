import { levenshtein } from './libraries.js'

/** The candidates, closest spelling first. */
export function byNearness(word: string, candidates: Iterable<string>): string[] {
  return [...new Set(candidates)]
    .map((candidate) => ({ candidate, distance: distance(word, candidate) }))
    .sort((a, b) => a.distance - b.distance)
    .map(({ candidate }) => candidate)
}

/** The candidates that `word` could be a typo of, closest first. */
export function likelyMeant(word: string, candidates: Iterable<string>): string[] {
  const written = word.toLowerCase()
  const letters = (text: string) => [...text].sort().join('')
  const own = letters(written)
  const toleranceFor = (candidate: string) => {
    // Two letters that are swapped count as two edits.
    if (written.length > 3 && candidate.length === written.length && letters(candidate) === own) return 2
    // Few typos change much of a short word, or the first letter and more: "cypress" is not "express".
    if (written.length <= 5 || !written.slice(0, 2).includes(candidate.charAt(0))) return 1
    return written.length <= 10 ? 2 : 3
  }
  const near = [...candidates].filter(
    (candidate) =>
      candidate !== word &&
      distance(word, candidate) <= Math.min(toleranceFor(candidate.toLowerCase()), word.length - 1),
  )
  return byNearness(word, near)
}

function distance(a: string, b: string): number {
  return levenshtein().distance(a.toLowerCase(), b.toLowerCase())
}
