// What the generated programs are made of. A rule that gains a fix adds a piece here.
import { installed } from '../../support/project.js'

/*
 * A piece takes a number that makes its names unique, and gives:
 *   top       its statement among the program's first
 *   meant     that statement as its author meant it, if that is another
 *   uses      what it does further down, where it prints what it sees
 *   files     the modules that it needs
 *   manifest  what it adds to package.json, and `meantManifest` if that is wrong
 * `require` and `__dirname` are meant to work as in CommonJS.
 */

/** Code that shows when it runs, and what ran before it. */
const announce = (id) => `console.log('load ${id} after', globalThis.last); globalThis.last = ${id};`
const esModule = (id) => `${announce(id)} export const v${id} = ${id}; export default 'default ${id}'`
const commonJs = (id) => `${announce(id)} exports.v${id} = ${id};`
const print = (...values) => `console.log(${values.join(', ')})`

const requires =
  (binding, use, source = commonJs, extension = 'cjs') =>
  (id) => ({
    top: `${binding && `const ${binding.replaceAll('#', id)} = `}require('./m${id}.${extension}')`,
    uses: use.replaceAll('#', id),
    files: { [`m${id}.${extension}`]: source(id) },
  })

const imports =
  (written, file = 'm#.js', source = esModule) =>
  (id) => ({
    top: `import { v${id} } from './${written.replaceAll('#', id)}'`,
    meant: `import { v${id} } from './${file.replaceAll('#', id)}'`,
    uses: print(`v${id}`),
    files: { [file.replaceAll('#', id)]: source(id) },
  })

const dependency = (id, fields = {}) =>
  installed(`p${id}`, { type: 'module', main: 'index.js', ...fields }, { 'index.js': esModule(id) })
const declared = (id) => ({ dependencies: { [`p${id}`]: '^1.2.3' } })

const ownExport = (target) => (id) => ({
  top: `import { v${id} } from 'app/m${id}'`,
  uses: print(`v${id}`),
  files: { [`m${id}.js`]: esModule(id) },
  manifest: { exports: { [`./m${id}`]: target.replace('#', id) } },
  meantManifest: { exports: { [`./m${id}`]: `./m${id}.js` } },
})

export const working = {
  import: imports('m#.js'),
  'import that waits': imports('m#.js', 'm#.js', (id) => `await new Promise(setImmediate); ${esModule(id)}`),
  code: (id) => ({ top: announce(id) }),
  'hook on require': (id) => ({
    top: `import './m${id}.cjs'`,
    files: {
      [`m${id}.cjs`]: `const Module = require('module'), { _load } = Module
        Module._load = (name, parent, ...rest) => (parent && ${print("'hooked'", 'name')}, _load(name, parent, ...rest))`,
    },
  }),
}

export const moduleSyntax = {
  'side effect': requires('', ''),
  'whole module': requires('m#', print('m#.v#')),
  'unused module': requires('m#', ''),
  name: requires('{ v# }', print('v#')),
  namespace: requires('m#', print('m#.v#'), esModule, 'js'),
  'module.parent': requires(
    'm#',
    print('m#'),
    (id) => `${commonJs(id)} if (!module.parent) ${print("'listening'")}`,
  ),
  'live binding': requires(
    '{ n#, add# }',
    `add#(); ${print('n#')}`,
    (id) => `export let n${id} = 0; export const add${id} = () => n${id}++`,
    'js',
  ),
  JSON: requires('m#', print('m#'), (id) => ({ id }), 'json'),
  builtin: (id) => ({
    top: `const { join: join${id} } = require('node:path')`,
    uses: print(`join${id}('a', 'b')`),
  }),
  'recent builtin': (id) => ({
    top: `const { enableCompileCache: cache${id} } = require('node:module')`,
    uses: print(`typeof cache${id}`),
  }),
  'patched builtin': (id) => ({
    top: `import './m${id}.js'\nconst { homedir: home${id} } = require('node:os')`,
    uses: print(`home${id}()`),
    files: { [`m${id}.js`]: `import os from 'node:os'; os.homedir = () => 'home ${id}'` },
  }),
  __dirname: () => ({ uses: print('__dirname === process.cwd()') }),
}

export const specifiers = {
  'no extension': imports('m#'),
  folder: imports('m#', 'm#/index.js'),
  'letter case': imports('M#.js'),
  'useless segment': imports('./m#.js'),
  'duplicate around another import': (id) => ({
    top: `import { v${id} } from './m${id}.js'\nimport './n${id}.cjs'\nimport d${id} from './m${id}.js'`,
    uses: print(`v${id}`, `d${id}`),
    files: { [`m${id}.js`]: esModule(id), [`n${id}.cjs`]: commonJs(id + 100) },
  }),
  'no attribute': (id) => ({
    top: `import m${id} from './m${id}.json'`,
    meant: `import m${id} from './m${id}.json' with { type: 'json' }`,
    uses: print(`m${id}`),
    files: { [`m${id}.json`]: { id } },
  }),
  'private subpath': (id) => ({
    top: `import { v${id} } from 'p${id}/index.js'`,
    meant: `import { v${id} } from 'p${id}'`,
    uses: print(`v${id}`),
    files: dependency(id, { exports: './index.js' }),
    manifest: declared(id),
  }),
}

/** A module that is named twice, with another one between. */
const importsTwice = (first, second, uses) => (id) => ({
  top: [first, `import './between#.js'`, second].join('\n').replaceAll('#', id),
  uses: uses.replaceAll('#', id),
  files: { [`m${id}.js`]: esModule(id), [`between${id}.js`]: announce(100 + id) },
})

export const duplicates = {
  'imported in two spellings': importsTwice(
    "import { v# } from './m#.js'",
    "import d# from '././m#.js'",
    print('v#', 'd#'),
  ),
  'bare import first': importsTwice("import './m#.js'", "import { v# } from './m#.js'", print('v#')),
  // tsc erases an import whose names are unused.
  'unused import first': importsTwice(
    "import d# from './m#.js'",
    "import { v# } from './m#.js'",
    print('v#'),
  ),
  'unused import and bare import': importsTwice("import d# from './m#.js'", "import './m#.js'", ''),
}

export const manifests = {
  undeclared: (id) => ({
    top: `import { v${id} } from 'p${id}'`,
    uses: print(`v${id}`),
    files: dependency(id),
    meantManifest: declared(id),
  }),
  'target without a dot': ownExport('m#.js'),
  'target in another letter case': ownExport('./M#.js'),
}

const importsType = (uses, meantUses) => (id) => ({
  top: `import { T${id}, v${id} } from './m${id}.js'\n${uses.replaceAll('#', id)}`,
  meant: `import { type T${id}, v${id} } from './m${id}.js'\n${(meantUses ?? uses).replaceAll('#', id)}`,
  uses: print(`v${id}`),
  files: {
    [`m${id}.js`]: esModule(id),
    [`m${id}.d.ts`]: `export interface T${id} {}\nexport const v${id}: number`,
  },
})

/** Only for TypeScript that keeps its imports as they are written. */
export const types = {
  type: importsType('export type U# = T#'),
  'exported type': importsType('export { T# }', 'export { type T# }'),
}
