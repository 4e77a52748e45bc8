// Modules that are named in ways the collector does not follow. A match only ever keeps something alive,
// so patterns over the text are exact enough.
// Each has a word without which it cannot match, since that is much faster to look for.
const patterns: [word: string, pattern: RegExp][] = [
  // import(`./pages/${name}.js`) and require('./pages/' + name)
  ['import(', /\bimport\(\s*(?:`([^`$\n]+)\$\{|['"]([^'"\n]+)['"]\s*\+)/g],
  ['quire', /\brequire(?:\.resolve)?\(\s*(?:`([^`$\n]+)\$\{|['"]([^'"\n]+)['"]\s*\+)/g],
  ['import.meta', /\bimport\.meta\.(?:glob|resolve)(?:<[^(]*>)?\(\s*\[?\s*['"`]([^'"`*{$\n]+)/g],
  ['quire.context', /\brequire\.context\(\s*['"`]([^'"`*{$\n]+)/g],
  ['Mock', /\b(?:vi\.importMock|jest\.requireMock)(?:<[^(]*>)?\(\s*['"`]([^'"`*{$\n]+)/g],
  ['URL(', /\bnew URL\(\s*['"](\.[^'"\n]*\.[cm]?[jt]s)['"]\s*,\s*import\.meta\.url/g],
  ['gister(', /\bregister\(\s*['"](\.[^'"\n]+)['"]\s*,/g],
  ['jsxImportSource', /@jsxImportSource\s+(\S+)/g],
]
const besideFile = /\((?:__dirname|import\.meta\.dirname),\s*['"]([^'"\n]*\.[cm]?[jt]s)['"]/g

/** How the specifiers start that are completed at run time or by a tool. */
export function computedPrefixes(text: string): string[] {
  const captures = ([word, pattern]: [string, RegExp]) =>
    text.includes(word) ? [...text.matchAll(pattern)].map((match) => match[1] ?? match[2] ?? '') : []
  return [...patterns.flatMap(captures), ...captures(['dirname', besideFile]).map((name) => `./${name}`)]
}
