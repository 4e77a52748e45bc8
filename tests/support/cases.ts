// Shorthands for `testRule` cases.

/** Empty files, for cases in which only their names matter. */
export const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']))

/** The project's own package.json, with further fields. */
export const manifest = (fields) => ({ 'package.json': { name: 'app', type: 'module', ...fields } })

/** A case in which one import of `from` is reported and fixed to `to`. */
export const fixes = (from, to, messageId, statement = "import '%'") => ({
  code: statement.replace('%', () => from),
  output: statement.replace('%', () => to),
  errors: [{ messageId }],
})

/** One report with exactly this text, and no fix. Suggestions are given as the code that each leads to. */
export const says = (message, ...suggested) => ({
  errors: [{ message, suggestions: suggested.map((output) => ({ messageId: 'replace', output })) }],
})
