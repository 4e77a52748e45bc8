// Checks the extension fix on real code. three and effect are published with every extension written out, so
// stripping them gives a task whose answer is known. rxjs has none, so TypeScript's resolver judges the result.
// These and other sources are known to load, so the rules for cycles and names must be silent on them.
import assert from 'node:assert/strict'
import { execFileSync, execSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import tsParser from '@typescript-eslint/parser'
import { ESLint } from 'eslint'
import resolute from 'eslint-plugin-resolute'
import ts from 'typescript'

const workspace = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'resolute-sources-')))
try {
  for (const [spec, fileCount, checkFix] of [
    ['three@0.187.0', 757, checkRestored],
    ['effect@3.22.6', 363, checkRestored],
    ['rxjs@7.8.2', 252, checkResolvable],
    ['mobx@7.1.8', 56],
    ['luxon@3.7.2', 24],
    ['svelte@5.61.1', 379],
  ]) {
    const sources = fetchSources(spec, fileCount)
    await checkSilent(sources)
    await checkFix?.(sources)
  }
} finally {
  fs.rmSync(workspace, { recursive: true, force: true })
}

function fetchSources(spec, fileCount) {
  const folder = path.join(workspace, spec)
  fs.mkdirSync(folder)
  const archive = execSync(`npm pack ${spec} --silent --prefer-offline`, { cwd: folder, encoding: 'utf8' })
  execFileSync('tar', ['-xzf', archive.trim()], { cwd: folder })
  const root = path.join(folder, 'package')
  const files = fs
    .readdirSync(path.join(root, 'src'), { recursive: true })
    .filter((name) => /\.[jt]s$/.test(name))
    .map((name) => path.join(root, 'src', name))
  assert.equal(files.length, fileCount, `${spec} has another number of source files`)
  return { spec, root, files }
}

async function checkSilent({ spec, root, files }) {
  const rules = { 'resolute/no-unsafe-cycle': 'error', 'resolute/no-unresolved-names': 'error' }
  const results = await eslintFor(root, rules, false).lintFiles('src')
  const reports = results.flatMap(({ filePath, messages }) =>
    messages.filter(({ ruleId }) => ruleId in rules).map(({ message }) => `${filePath}: ${message}`),
  )
  assert.equal(results.length, files.length, `${spec} was not linted in full`)
  assert.deepEqual(reports, [], `${spec} is reported`)
  console.log(`${spec}: no unsafe cycle and no missing name in ${files.length} files`)
}

async function checkRestored({ spec, root, files }) {
  const originals = new Map(files.map((file) => [file, fs.readFileSync(file)]))
  const stripped = files.reduce((count, file) => count + stripExtensions(file), 0)
  assert.ok(stripped > 0, `${spec} had no extension to strip`)
  await fixExtensions(root)
  const differing = files.filter((file) => !fs.readFileSync(file).equals(originals.get(file)))
  assert.deepEqual(differing, [], `${spec} was not restored`)
  console.log(`${spec}: ${stripped} extensions stripped, ${files.length} files restored byte for byte`)
}

async function checkResolvable({ spec, root, files }) {
  const imports = files.flatMap(relativeImportsOf).length
  const before = files.flatMap(unresolvedImportsOf).length
  assert.ok(before > 0, `${spec} had nothing to fix`)
  await fixExtensions(root)
  assert.deepEqual(files.flatMap(unresolvedImportsOf), [], `${spec} has imports that do not resolve`)
  console.log(`${spec}: of ${imports} relative imports, ${before} failed under nodenext, and now none does`)
}

async function fixExtensions(root) {
  const rules = { 'resolute/require-js-extension': ['error', { when: 'always' }] }
  await ESLint.outputFixes(await eslintFor(root, rules, true).lintFiles('src'))
}

function eslintFor(root, rules, fix) {
  return new ESLint({
    cwd: root,
    fix,
    // The sources name rules of other plugins in their comments.
    allowInlineConfig: false,
    overrideConfigFile: true,
    overrideConfig: [
      resolute.configs.recommended,
      { files: ['**/*.ts'], languageOptions: { parser: tsParser } },
      { rules },
    ],
  })
}

/** Gives the number of extensions removed. */
function stripExtensions(file) {
  const specifiers = relativeImportsOf(file).filter(({ text }) => text.endsWith('.js'))
  let code = fs.readFileSync(file, 'utf8')
  for (const { end } of specifiers.toReversed())
    code = code.slice(0, end - '.js"'.length) + code.slice(end - 1)
  fs.writeFileSync(file, code)
  return specifiers.length
}

function unresolvedImportsOf(file) {
  const options = { module: ts.ModuleKind.NodeNext, moduleResolution: ts.ModuleResolutionKind.NodeNext }
  const resolves = ({ text }) =>
    ts.resolveModuleName(text, file, options, ts.sys, undefined, undefined, ts.ModuleKind.ESNext)
      .resolvedModule
  return relativeImportsOf(file)
    .filter((specifier) => !resolves(specifier))
    .map(({ text }) => `${file}: ${text}`)
}

/** Found with TypeScript's parser, so that an import which the plugin overlooks is not overlooked here too. */
function relativeImportsOf(file) {
  const found = []
  function visit(node) {
    const specifier = specifierOf(node)
    if (specifier && ts.isStringLiteralLike(specifier) && specifier.text.startsWith('.'))
      found.push(specifier)
    ts.forEachChild(node, visit)
  }
  visit(ts.createSourceFile(file, fs.readFileSync(file, 'utf8'), ts.ScriptTarget.Latest))
  return found.sort((a, b) => a.end - b.end)
}

function specifierOf(node) {
  if (ts.isImportTypeNode(node)) return node.argument.literal
  if (ts.isModuleDeclaration(node)) return node.name
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
    return node.arguments[0]
  return node.moduleSpecifier
}
