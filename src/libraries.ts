import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)

function once<Library>(load: () => Library): () => Library {
  let library: Library | undefined
  return () => (library ??= load())
}

/** Node's `require` of an ES module may bypass Yarn's loader, so under Plug'n'Play the build's CommonJS copy serves. */
function requireEsm(name: string): unknown {
  return require(process.versions.pnp ? `./commonjs/${name}/index.cjs` : name)
}

// Rules are synchronous, so `require` is the only way to load a library when it is first needed.
export const cjsLexer = once(() => require('cjs-module-lexer') as typeof import('cjs-module-lexer'))
export const eslintJson = once(() => requireEsm('@eslint/json') as typeof import('@eslint/json'))
export const esLexer = once(() => require('es-module-lexer') as typeof import('es-module-lexer'))
export const getTsconfig = once(() => require('get-tsconfig') as typeof import('get-tsconfig'))
export const ignore = once(() => require('ignore') as typeof import('ignore'))
export const jsoncParser = once(() => require('jsonc-parser') as typeof import('jsonc-parser'))
export const levenshtein = once(() => require('fastest-levenshtein') as typeof import('fastest-levenshtein'))
export const oxcParser = once(() => requireEsm('oxc-parser') as typeof import('oxc-parser'))
export const oxcResolver = once(() => require('oxc-resolver') as typeof import('oxc-resolver'))
export const packlist = once(() => require('npm-packlist') as unknown)
export const picomatch = once(() => require('picomatch') as typeof import('picomatch'))
export const semver = once(() => require('semver') as typeof import('semver'))
export const shellQuote = once(() => require('shell-quote') as typeof import('shell-quote'))
export const yaml = once(() => require('yaml') as typeof import('yaml'))
