// Puts pieces together as a project, and runs that as after a clean install.
import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import fc from 'fast-check'
import ts from 'typescript'
import { createProject, tsconfig } from '../../support/project.js'
import { duplicates, manifests, moduleSyntax, specifiers, types, working } from './pieces.js'

const forAll = { ...working, ...moduleSyntax, ...specifiers, ...duplicates, ...manifests }
const pieces = { ...forAll, ...types }

const anyOf = (...groups) => fc.constantFrom(...groups.flatMap(Object.keys))
const programOf = (language, piece) =>
  fc.record({
    language: fc.constant(language),
    node: fc.constantFrom('>=20', process.versions.node),
    names: fc.array(piece, { minLength: 2, maxLength: 4 }),
  })

export const programs = fc.oneof(
  programOf('js', anyOf(working, moduleSyntax)),
  programOf('js', anyOf(forAll)),
  programOf('ts', anyOf(working, moduleSyntax, specifiers)),
  programOf('ts', anyOf(working, duplicates)),
  programOf('verbatim', anyOf(working, types, specifiers, duplicates)),
)

/** So that no piece is left to chance. Those for package.json come twice, since two rules take turns there. */
const everyName = Object.keys(pieces).flatMap((name) => (name in manifests ? [name, name] : name))
export const eachPiece = everyName.map((name) => ({
  language: name in types ? 'verbatim' : 'js',
  node: process.versions.node,
  names: [name],
}))

/** `version` is `written` or `meant`. */
export function filesOf({ language, node, names }, version) {
  const parts = names.map((name, id) => pieces[name](id))
  const isMeant = version === 'meant'
  const lines = [
    ...parts.map(({ top, meant }) => (isMeant && meant) || top),
    ...parts.map(({ uses }) => uses),
  ]
  const added = parts.map(({ manifest, meantManifest }) => (isMeant && meantManifest) || manifest)
  const merged = (field) => Object.assign({}, ...added.map((fields) => fields?.[field]))
  const isCompiled = language !== 'js'
  return {
    'package.json': JSON.stringify({
      name: 'app',
      version: '1.0.0',
      type: 'module',
      engines: { node },
      scripts: { ...(isCompiled && { build: 'tsc' }), start: 'node main.js' },
      exports: { '.': './main.js', ...merged('exports') },
      dependencies: merged('dependencies'),
    }),
    ...(isCompiled && tsconfig({ module: 'nodenext', verbatimModuleSyntax: language === 'verbatim' })),
    [isCompiled ? 'main.ts' : 'main.js']: `${lines.filter(Boolean).join('\n')}\nexport {}\n`,
    ...Object.assign({}, ...parts.map(({ files }) => files)),
  }
}

const commonJsGlobals = `import { createRequire } from 'node:module'
globalThis.require = createRequire(import.meta.url)
globalThis.__dirname = import.meta.dirname`

/** What the program prints, or nothing if it fails. */
export async function run(files, { withCommonJsGlobals = false } = {}) {
  const { dependencies } = JSON.parse(files['package.json'])
  const isInstalled = ([file]) => !file.startsWith('node_modules/') || file.split('/')[1] in dependencies
  const project = createProject(Object.fromEntries(Object.entries(files).filter(isInstalled)))
  if (files['main.ts']) project.write({ 'main.js': compile(files['main.ts'], files['tsconfig.json']) })
  project.write({ 'globals.js': withCommonJsGlobals ? commonJsGlobals : '' })
  const started = promisify(execFile)(process.execPath, ['--import', './globals.js', 'main.js'], {
    cwd: project.root,
  })
  return started.then(
    ({ stdout }) => stdout,
    () => undefined,
  )
}

function compile(source, { compilerOptions: { verbatimModuleSyntax } }) {
  const compilerOptions = { module: 'esnext', target: 'esnext', verbatimModuleSyntax }
  return ts.transpileModule(source, { compilerOptions }).outputText
}
