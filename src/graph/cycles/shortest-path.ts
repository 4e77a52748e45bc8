type Neighbours = (file: string) => readonly string[]

/** The files on the way, or the number of imports that it is known to be longer than. */
export type Way = string[] | { longerThan: number }

/**
 * A breadth-first search from both ends, which in a large component visits far fewer files than one from the start.
 * It stops after the step in which it has gone through `filesToVisit`. Nothing where there is no way.
 */
export function shortestPath(
  start: string,
  end: string,
  ahead: Neighbours,
  behind: Neighbours | undefined,
  longest: number,
  filesToVisit = Infinity,
): Way | undefined {
  const sideFrom = (file: string, next: Neighbours | undefined) => ({
    next,
    frontier: [file],
    cameFrom: new Map<string, string | undefined>([[file, undefined]]),
  })
  const [forward, backward] = [sideFrom(start, ahead), sideFrom(end, behind)]
  const trailFrom = (file: string, { cameFrom }: typeof forward) => {
    const trail = []
    for (let step: string | undefined = file; step !== undefined; step = cameFrom.get(step)) trail.push(step)
    return trail
  }

  let visited = 0
  for (let length = 0; forward.frontier.length > 0 && backward.frontier.length > 0; length++) {
    if (length >= longest || visited > filesToVisit) return { longerThan: length }
    const [side, other] =
      behind && backward.frontier.length < forward.frontier.length ? [backward, forward] : [forward, backward]
    visited += side.frontier.length
    for (const file of side.frontier.splice(0)) {
      for (const neighbour of side.next?.(file) ?? []) {
        if (side.cameFrom.has(neighbour)) continue
        side.cameFrom.set(neighbour, file)
        if (other.cameFrom.has(neighbour))
          return [...trailFrom(neighbour, forward).reverse(), ...trailFrom(neighbour, backward).slice(1)]
        side.frontier.push(neighbour)
      }
    }
  }
  return undefined
}
