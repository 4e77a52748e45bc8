// Building blocks of the generators. Names come from small pools, so that specifiers often meet a file.
import fc from 'fast-check'

export const oneOf = (...values) => fc.constantFrom(...values)

/** Takes `[weight, arbitrary]` pairs. */
export const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })))

export const mostly = (usual, rare) => weighted([6, oneOf(...usual)], [1, oneOf(...rare)])

/** The value, or half of the time nothing. */
export const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 })

export const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''))

export const listOf = (arbitrary, length) => fc.array(arbitrary, { minLength: length, maxLength: length })

export const merged = (...objects) => fc.tuple(...objects).map((parts) => Object.assign({}, ...parts))

export const objectOf = (entry, maxLength) =>
  fc.array(entry, { minLength: 1, maxLength, size: 'max' }).map(Object.fromEntries)

export const combinations = (...lists) =>
  lists.reduce((starts, ends) => starts.flatMap((start) => ends.map((end) => start + end)))

/** Each of the files with a chance of one in `odds`. Empty scripts are valid in every module format. */
export const someFiles = (names, odds) =>
  listOf(fc.nat(odds - 1), names.length).map((rolls) =>
    Object.fromEntries(
      names
        .filter((_, index) => rolls[index] === 0)
        .map((name) => [name, name.endsWith('.json') ? '{}' : '']),
    ),
  )

export const inFolder = (folder, files) =>
  files.map((all = {}) =>
    Object.fromEntries(Object.entries(all).map(([name, content]) => [`${folder}/${name}`, content])),
  )

/** A target of `exports` or `imports`: strings, null, fallback lists and nested conditions. */
export function mapTarget(strings, conditions, depth = 2) {
  if (depth === 0) return weighted([12, strings], [1, oneOf(null)])
  const nested = mapTarget(strings, conditions, depth - 1)
  return weighted(
    [8, strings],
    [1, oneOf(null, null, null, false, 7, {})],
    [2, fc.array(nested, { maxLength: 3 })],
    [6, objectOf(fc.tuple(conditions, nested), 4)],
  )
}

/** A map whose pattern keys mostly get pattern targets. */
export function subpathMap({ keys, files, patterns, conditions }) {
  const exact = mapTarget(files, conditions)
  const pattern = mapTarget(weighted([8, patterns], [1, files]), conditions)
  const entry = keys.chain((key) => fc.tuple(oneOf(key), /\*|\/$/.test(key) ? pattern : exact))
  return objectOf(entry, 8)
}
