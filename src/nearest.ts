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
  const tolerance = word.length <= 3 ? 1 : word.length <= 10 ? 2 : 3
  const near = [...candidates].filter(
    (candidate) => candidate !== word && distance(word, candidate) <= Math.min(tolerance, word.length - 1),
  )
  return byNearness(word, near)
}

function distance(a: string, b: string): number {
  return levenshtein().distance(a.toLowerCase(), b.toLowerCase())
}
