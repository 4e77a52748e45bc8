// Writes a TypeScript monorepo of 50-file packages, with ten imports in every file.
import fs from 'node:fs'
import path from 'node:path'

const filesPerPackage = 50
const filesPerFolder = 10
const libraries = 20
const builtins = ['node:fs', 'node:path', 'node:url', 'node:util', 'node:os']

export function writeMonorepo(root, packages) {
  function write(name, content) {
    const file = path.join(root, name)
    fs.mkdirSync(path.dirname(file), { recursive: true })
    fs.writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content, null, 2))
  }

  write('package.json', { name: 'monorepo', private: true, workspaces: ['packages/*'] })
  write('tsconfig.base.json', { compilerOptions: { module: 'nodenext', strict: true } })
  // For the peer that finds projects only through references.
  write('tsconfig.all.json', {
    files: [],
    references: Array.from({ length: packages }, (_, index) => ({ path: `packages/p${index}` })),
  })
  for (let index = 0; index < libraries; index++) {
    const entry =
      index % 2 === 0 ? { exports: { types: './index.d.ts', default: './index.js' } } : { main: 'index.js' }
    write(`node_modules/library-${index}/package.json`, {
      name: `library-${index}`,
      version: '1.0.0',
      ...entry,
    })
    write(`node_modules/library-${index}/index.js`, 'exports.value = 1\n')
    write(`node_modules/library-${index}/index.d.ts`, 'export declare const value: number\n')
  }

  fs.mkdirSync(path.join(root, 'node_modules/@mono'))
  for (let index = 0; index < packages; index++) {
    const folder = `packages/p${index}`
    const siblings = [1, 2, 3].map((step) => `@mono/p${(index + step) % packages}`)
    const used = [0, 1, 2, 3].map((step) => `library-${(index + step) % libraries}`)
    write(`${folder}/package.json`, {
      name: `@mono/p${index}`,
      version: '1.0.0',
      type: 'module',
      exports: { '.': './src/d0/m0.ts', './first/*': './src/d0/*.ts' },
      dependencies: Object.fromEntries([...siblings, ...used].map((name) => [name, '^1.0.0'])),
    })
    write(`${folder}/tsconfig.json`, {
      extends: '../../tsconfig.base.json',
      compilerOptions: { paths: { '@/*': ['./src/*'] } },
      include: ['src'],
    })
    for (let file = 0; file < filesPerPackage; file++)
      write(`${folder}/src/${nameOf(file)}.ts`, sourceOf(file, siblings, used))
    fs.symlinkSync(path.join(root, folder), path.join(root, `node_modules/@mono/p${index}`), 'junction')
  }
}

function nameOf(file) {
  const index = file % filesPerPackage
  return `d${Math.floor(index / filesPerFolder)}/m${index}`
}

/** Four relative imports, two aliased, two of workspaces, one package and one builtin. */
function sourceOf(file, siblings, used) {
  const relative = (step) =>
    path.posix.relative(path.posix.dirname(nameOf(file)), nameOf(file + step)).replace(/^(?!\.)/, './')
  const specifiers = [
    ...[1, 2, 7, 19].map((step) => `${relative(step)}.js`),
    ...[11, 23].map((step) => `@/${nameOf(file + step)}.js`),
    siblings[file % siblings.length],
    `${siblings[(file + 1) % siblings.length]}/first/m${file % filesPerFolder}`,
    used[file % used.length],
  ]
  return [
    `import * as builtin from '${builtins[file % builtins.length]}'`,
    ...specifiers.map((specifier, index) => `import { value as v${index} } from '${specifier}'`),
    '',
    'export function value(): unknown[] {',
    `  return [builtin, ${specifiers.map((_, index) => `v${index}`).join(', ')}]`,
    '}',
    '',
  ].join('\n')
}
