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
  // Few typos change the first letter and more: "cypress" is not "express".
  const startsAlike = (candidate: string) =>
    word.slice(0, 2).toLowerCase().includes(candidate.charAt(0).toLowerCase())
  const near = [...candidates].filter(
    (candidate) =>
      candidate !== word &&
      distance(word, candidate) <= Math.min(startsAlike(candidate) ? tolerance : 1, word.length - 1),
  )
  return byNearness(word, near)
}

function distance(a: string, b: string): number {
  return levenshtein().distance(a.toLowerCase(), b.toLowerCase())
}
