interface Edit {
  range: [number, number]
  text: string
}

/** One escape sequence, line continuation or character of a string's source. */
const units = /\\(?:u\{\w+\}|u\w{4}|x\w{2}|[0-3][0-7]{0,2}|[4-7][0-7]?|\r\n|[^])|\r\n|[^]/gu

/**
 * The smallest edit that turns a string literal or constant template, written as `raw` at `offset`,
 * from the value `from` into `to`. The quotes and the escapes around the change stay.
 */
export function editString(raw: string, offset: number, from: string, to: string): Edit {
  const quote = raw.charAt(0)
  const boundaries = boundariesOf(raw.slice(1, -1))
  let start = 0
  while (start < from.length && from[start] === to[start]) start++
  while (!boundaries.has(start)) start--
  let end = from.length
  const shift = to.length - from.length
  while (end > start && end + shift > start && from[end - 1] === to[end + shift - 1]) end--
  while (!boundaries.has(end)) end++

  const [rawStart = 0, rawEnd = 0] = [boundaries.get(start), boundaries.get(end)].map(
    (index) => (index ?? 0) + 1,
  )
  const inserted = escapeFor(quote, to.slice(start, end + shift))
  // Text on both sides of the change could join up as `${`, as CRLF, or as a longer octal escape.
  const joinsUp = (quote === '`' && to.includes('${')) || /(?:\\\d+|\r)$/.test(raw.slice(0, rawStart))
  if (joinsUp) return { range: [offset + 1, offset + raw.length - 1], text: escapeFor(quote, to) }
  return { range: [offset + rawStart, offset + rawEnd], text: inserted }
}

/** Maps each position in the value at which it can be cut to the position in the source. */
function boundariesOf(body: string): Map<number, number> {
  const boundaries = new Map([[0, 0]])
  let length = 0
  for (const { 0: unit, index } of body.matchAll(units)) {
    length += cookedLength(unit)
    boundaries.set(length, index + unit.length)
  }
  return boundaries
}

function cookedLength(unit: string): number {
  if (unit === '\r\n') return 1
  if (!unit.startsWith('\\')) return unit.length
  if (/^\\[\r\n\u2028\u2029]/.test(unit)) return 0
  if (unit.startsWith('\\u{')) return parseInt(unit.slice(3), 16) > 0xffff ? 2 : 1
  return (unit.codePointAt(1) ?? 0) > 0xffff ? 2 : 1
}

function escapeFor(quote: string, text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|['`\u2028\u2029]|\$(?=\{)|<(?=\/script)/gi, (match) => {
      if (match === '\\"') return quote === '"' ? match : '"'
      if (match === quote || (match === '$' && quote === '`')) return `\\${match}`
      return /^[\u2028\u2029<]$/.test(match)
        ? `\\u${match.charCodeAt(0).toString(16).padStart(4, '0')}`
        : match
    })
  return escaped
}

/** The source of a string literal, changed from the value `from` to `to`. */
export function withValue(raw: string, from: string, to: string): string {
  const { range, text } = editString(raw, 0, from, to)
  return raw.slice(0, range[0]) + text + raw.slice(range[1])
}
