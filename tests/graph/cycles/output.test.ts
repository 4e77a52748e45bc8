// What an early read does after each build. The expected values are those of the real tools.
import { manifest } from '../../support/cases.js'
import { tsconfig } from '../../support/project.js'
import { testRule } from '../../support/rule-tester.js'

const start = 'node dist/main.js'
const built = (build, type, options = {}, files = {}) => ({
  ...manifest({ private: true, type, scripts: { build, start } }),
  ...tsconfig({ module: 'nodenext', target: 'es2022', rootDir: 'src', outDir: 'dist', ...options }),
  ...files,
})
const metadata = { experimentalDecorators: true, emitDecoratorMetadata: true }
const swc = (jsc) =>
  built('swc src -d dist --strip-leading-paths', 'commonjs', metadata, {
    '.swcrc': { jsc, module: { type: 'commonjs' } },
  })
const builds = {
  'tsc, ES modules': built('tsc', 'module', metadata),
  'tsc, not strict': built('tsc', 'module', { ...metadata, strict: false }),
  'tsc, CommonJS': built('tsc', 'commonjs', metadata),
  tsx: {
    ...built('', 'module', metadata),
    ...manifest({ type: 'module', scripts: { start: 'tsx src/main.ts' } }),
  },
  esbuild: built('esbuild src/main.ts --bundle --platform=node --outdir=dist', 'commonjs'),
  Rolldown: built('rolldown src/main.ts --dir dist --platform node', 'module'),
  SWC: swc({ target: 'es2022', transform: { decoratorMetadata: true } }),
  'SWC, ES5': swc({}),
}

const main = `import './a.js'
export class Base {}
export const list = [1]
export const size = 1
export enum Level { Low }`
const reading = (build, code) => ({
  name: `${build}: ${code}`,
  files: { ...builds[build], 'src/main.ts': main },
  file: 'src/a.ts',
  code: `import { Base, list, size, Level } from './main.js'\nconst mark = (...all: unknown[]): any => {}\n${code}`,
})
const throughBarrel = (build, order, code, files = {}) => ({
  name: `${build}, a barrel of ${order}: ${code} ${Object.keys(files)}`,
  files: {
    ...builds[build],
    'src/main.ts': "import './index.js'",
    'src/index.ts': order.map((name) => `export * from './${name}.js'`).join('\n'),
    'src/base.ts': 'export class Base {}\nexport function make() {}',
    ...files,
  },
  file: 'src/a.ts',
  code: `import { Base, make } from './index.js'\n${code}`,
})
const extending = 'export class A extends Base {}'
const preloaded = { 'src/main.ts': "import './base.js'\nimport './index.js'" }

testRule('no-unsafe-cycle', {
  valid: [
    reading('tsc, CommonJS', 'console.log(list, { ...list }, list?.length)'),
    reading('tsc, CommonJS', 'enum Own { Low = Level.Low + 1 }'),
    reading('tsc, CommonJS', 'class A { @mark base: Base }'),
    reading('tsc, ES modules', 'class A { @mark base: Base | null }'),
    reading('tsc, ES modules', '@mark class A { base: Base; @mark all: Base[]; @mark level: Level }'),
    reading('tsx', 'class A { @mark base: Base }'),
    reading('esbuild', 'console.log(list, Level.Low)'),
    reading('Rolldown', 'console.log(Base, size.toFixed(), Level.Low)'),
    reading('SWC', 'class A { @mark base: Base | null }'),
    reading('SWC, ES5', 'console.log(list)'),
    throughBarrel('tsc, ES modules', ['base', 'a'], extending),
    throughBarrel('tsc, ES modules', ['a', 'base'], 'make()'),
    throughBarrel('tsc, ES modules', ['a', 'base'], extending, preloaded),
    throughBarrel('tsc, ES modules', ['other', 'a', 'base'], extending, {
      'src/other.ts': "import './base.js'",
    }),
    throughBarrel('SWC', ['a', 'base'], 'console.log(Base)'),
  ],
  invalid: [
    ...[
      '[...list]',
      'const [first] = list',
      'for (const each of list);',
      'Object.keys(list)',
      "'a' in list",
      'mark instanceof Base',
    ].map((code) => reading('tsc, CommonJS', code)),
    ...[
      'class A { @mark make(): Base {} }',
      'class A { constructor(@mark base: Base) {} }',
      'class A { constructor(@mark(list) base: unknown) {} }',
      '@mark class A { constructor(private base: Base) {} }',
    ].map((code) => reading('tsc, ES modules', code)),
    reading('tsc, not strict', 'class A { @mark base: Base | null }'),
    reading('tsx', 'console.log(list)'),
    reading('tsx', 'enum Own { Low = Level.Low }'),
    reading('esbuild', 'size.toFixed()'),
    reading('Rolldown', 'console.log(list)'),
    reading('SWC', 'class A { @mark base: Base }'),
    throughBarrel('tsc, ES modules', ['a', 'base'], extending),
    throughBarrel('esbuild', ['a', 'base'], extending),
    throughBarrel('tsc, CommonJS', ['a', 'base'], 'make()'),
    throughBarrel('tsc, CommonJS', ['a', 'base'], extending, preloaded),
  ].map((test) => ({ ...test, errors: [{ messageId: 'notReady' }] })),
})
