// Modules that are named in ways the collector does not follow. A match only ever keeps something alive,
// so patterns over the text are exact enough.
const patterns = [
  // import(`./pages/${name}.js`) and require('./pages/' + name)
  /\b(?:import|require(?:\.resolve)?)\(\s*(?:`([^`$\n]+)\$\{|['"]([^'"\n]+)['"]\s*\+)/g,
  /\b(?:import\.meta\.(?:glob|resolve)|require\.context|vi\.importMock|jest\.requireMock)(?:<[^(]*>)?\(\s*\[?\s*['"`]([^'"`*{$\n]+)/g,
  /\bnew URL\(\s*['"](\.[^'"\n]*\.[cm]?[jt]s)['"]\s*,\s*import\.meta\.url/g,
  /\bregister\(\s*['"](\.[^'"\n]+)['"]\s*,/g,
  /@jsxImportSource\s+(\S+)/g,
]
const besideFile = /\((?:__dirname|import\.meta\.dirname),\s*['"]([^'"\n]*\.[cm]?[jt]s)['"]/g

/** How the specifiers start that are completed at run time or by a tool. */
export function computedPrefixes(text: string): string[] {
  const captures = (pattern: RegExp) => [...text.matchAll(pattern)].map((match) => match[1] ?? match[2] ?? '')
  return [...patterns.flatMap(captures), ...captures(besideFile).map((name) => `./${name}`)]
}
