import { describe, expect, test } from 'vitest'
import { createResolver } from '../../src/index.js'
import * as interface2 from '../../src/resolver/index.js'
import { reports } from '../support/lint.js'
import { createProject, installed, link } from '../support/project.js'
import { empty, resolverIn } from '../support/resolve-in.js'

const conditional = installed(
  'kit',
  { exports: { edge: './edge.js', browser: './browser.js', node: './node.js', default: './any.js' } },
  empty('edge.js', 'browser.js', 'node.js', 'any.js'),
)
const aliasing = (target) => ({ compilerOptions: { paths: { '~/*': [target] } }, include: ['../src'] })

describe('options', () => {
  test.each(['config/web.json', ['config/*.json']])('project: %j', (project) => {
    const files = { 'config/web.json': aliasing('../src/*'), ...empty('src/cart.ts') }
    expect(resolverIn(files)('~/cart')).toBe(false)
    expect(resolverIn(files, { project })('~/cart')).toBe('src/cart.ts')
  })

  test.each([
    ['auto', 'node.js'],
    ['node', 'node.js'],
    ['bundler', 'browser.js'],
  ])('resolution: %s', (resolution, file) => {
    expect(resolverIn(conditional, { resolution })('kit', 'main.js')).toBe(`node_modules/kit/${file}`)
  })

  test('conditions are added, and conditionNames replace', () => {
    const fileWith = (options) => resolverIn(conditional, options)('kit', 'main.js')
    expect(fileWith({ conditions: ['edge'] })).toBe('node_modules/kit/edge.js')
    expect(fileWith({ conditions: ['other'] })).toBe('node_modules/kit/node.js')
    expect(fileWith({ conditionNames: ['other'] })).toBe('node_modules/kit/any.js')
  })

  test('alias: the longest key wins, targets are tried in turn, and cwd is their start', () => {
    const alias = { '@': './src', '@/ui': ['./gone', './widgets'], only$: './src/cart.js', tools: 'kit' }
    const resolve = resolverIn(
      { ...conditional, ...empty('src/cart.js', 'src/ui/tab.js', 'widgets/tab.js') },
      { alias },
    )
    expect(resolve('@/cart', 'deep/main.js')).toBe('src/cart.js')
    expect(resolve('@/ui/tab', 'deep/main.js')).toBe('widgets/tab.js')
    expect(resolve('only', 'main.js')).toBe('src/cart.js')
    expect(resolve('only/more', 'main.js')).toBe(false)
    expect(resolve('tools', 'main.js')).toBe('node_modules/kit/node.js')
  })

  test('platforms are tried in order, then the plain file', () => {
    const resolve = resolverIn(
      empty('src/a.ios.ts', 'src/a.native.ts', 'src/b.native.ts', 'src/b.ts', 'src/c.ts'),
      { platforms: ['ios', 'native'] },
    )
    expect(['./a', './b', './c'].map((name) => resolve(name))).toEqual([
      'src/a.ios.ts',
      'src/b.native.ts',
      'src/c.ts',
    ])
  })

  test('bun', () => {
    expect(resolverIn({})('bun:test')).toBe(false)
    expect(resolverIn({}, { bun: true })('bun:test')).toBe(null)
  })

  test('alwaysTryTypes', () => {
    const files = installed('@types/shapes', {}, empty('index.d.ts'))
    const types = 'node_modules/@types/shapes/index.d.ts'
    expect(resolverIn(files)('shapes')).toBe(types)
    expect(resolverIn(files, { alwaysTryTypes: false })('shapes')).toBe(false)
    expect(resolverIn(files, { alwaysTryTypes: true })('shapes', 'main.js')).toBe(types)
  })

  test('extensions, extensionAlias and mainFields', () => {
    const files = {
      ...empty('src/a.ts', 'src/a.coffee'),
      ...installed('kit', { main: 'a.js', es: 'b.js' }, empty('a.js', 'b.js')),
    }
    expect(resolverIn(files, { extensions: ['.coffee'] })('./a')).toBe('src/a.coffee')
    expect(resolverIn(files, { extensionAlias: { '.js': ['.coffee'] } })('./a.js')).toBe('src/a.coffee')
    expect(resolverIn(files, { mainFields: ['es'] })('kit')).toBe('node_modules/kit/b.js')
  })
})

describe('options of eslint-import-resolver-typescript', () => {
  test('tsconfig, modules and roots take effect', () => {
    const resolve = resolverIn(
      {
        'config/web.json': aliasing('../src/*'),
        ...empty('src/cart.ts', 'shared/tax.ts', 'static/logo.svg'),
      },
      { tsconfig: { configFile: 'config/web.json' }, modules: ['node_modules', 'shared'], roots: ['static'] },
    )
    expect(['~/cart', 'tax', '/logo.svg'].map((name) => resolve(name))).toEqual([
      'src/cart.ts',
      'shared/tax.ts',
      'static/logo.svg',
    ])
  })

  const files = {
    ...empty('src/a.js', 'src/b.web.js', 'src/b.js', 'src/part/main.js', 'src/shared/c.js', 'src/deep/d.js'),
    'package.json': { browser: { './src/b.js': './src/b.web.js' }, own: { '#a': './src/a.js' } },
    'src/linked': link('src/deep'),
    ...installed('kit', { exports: './index.js' }, empty('index.js', 'hidden.js')),
    ...installed('fs'),
  }

  test.each([
    [{ noWarnOnMultipleProjects: true, nodePath: true, moduleType: true }, './a', 'src/a.js', 'src/a.js'],
    [{ alias: { kit: [null] } }, 'kit', 'node_modules/kit/index.js', false],
    [{ fallback: { spare: ['./src/a.js'], kit: ['./src/a.js'] } }, 'spare', false, 'src/a.js'],
    [{ fallback: { kit: ['./src/a.js'] } }, 'kit', 'node_modules/kit/index.js', 'node_modules/kit/index.js'],
    [{ mainFiles: ['main'] }, './part', false, 'src/part/main.js'],
    [{ aliasFields: ['browser'] }, './b', 'src/b.js', 'src/b.web.js'],
    [{ preferRelative: true }, 'a', false, 'src/a.js'],
    [{ modules: ['shared', 'node_modules'] }, 'c', false, 'src/shared/c.js'],
    [{ fullySpecified: true }, './a', 'src/a.js', false],
    [{ enforceExtension: 1 }, '../package.json', 'package.json', false],
    [{ exportsFields: [] }, 'kit/hidden.js', false, 'node_modules/kit/hidden.js'],
    [{ importsFields: ['own'] }, '#a', false, 'src/a.js'],
    [{ restrictions: [{ regex: '\\.ts$' }] }, './a', 'src/a.js', false],
    [{ resolveToContext: true }, './deep', false, 'src/deep'],
    [{ symlinks: false }, './linked/d.js', 'src/deep/d.js', 'src/linked/d.js'],
    [{ builtinModules: false }, 'fs', null, 'node_modules/fs/index.js'],
  ])('%j', (options, specifier, without, withOption) => {
    for (const from of ['src/main.js', 'src/main.ts']) {
      expect(resolverIn(files)(specifier, from)).toBe(without)
      expect(resolverIn(files, options)(specifier, from)).toBe(withOption)
    }
  })

  test('a project glob reaches a dot folder that it names', () => {
    const project = { 'web/.config/tsconfig.json': aliasing('../../src/*'), 'src/cart.ts': '' }
    expect(resolverIn(project, { project: '*/.config/tsconfig.json' })('~/cart')).toBe('src/cart.ts')
  })

  test('they add to what the rules accept, and take nothing away', async () => {
    const project = createProject({
      'package.json': { dependencies: { kit: '1' } },
      ...installed('kit', { main: 'a.js', types: 'a.d.ts' }, empty('a.js', 'a.d.ts')),
      ...empty('b.js', 'd.coffee'),
      'c.json': {},
      'a.js': ['kit', './b.js', './c', './d', './e'].map((name) => `require('${name}')`).join('\n'),
    })
    const resolute = { mainFields: ['types'], extensions: ['.coffee'], extensionAlias: { '.js': ['.ts'] } }
    expect(await reports(project, 'a.js', [{ settings: { resolute } }])).toEqual([
      expect.stringContaining('"./e"'),
    ])
  })

  test('ignore takes RegExp values', async () => {
    const project = createProject({ 'a.js': "import 'ONE'\nimport 'one/b'\nimport 'two'" })
    const rules = { 'resolute/no-unresolved-exports': ['error', { ignore: [/^one/gi] }] }
    expect(await reports(project, 'a.js', [{ rules }])).toEqual([expect.stringContaining('"two"')])
  })
})

describe('faulty options throw at once', () => {
  test.each([
    [{ projects: 'a' }, 'unknown option "projects" in createResolver(). Did you mean "project"?'],
    [{ alwaysTrytypes: true }, 'Did you mean "alwaysTryTypes"?'],
    [{ resolution: 'webpack' }, 'must be "auto", "node" or "bundler"'],
    [{ conditions: 'edge' }, 'must be an array of strings'],
    [{ alias: { '@': 1 } }, 'option "alias"'],
    ['tsconfig.json', 'must be an object'],
  ])('%j', (options, message) => {
    expect(() => createResolver(options)).toThrow(message)
  })
})

test('the resolver is a plain object of interface 3, and the module one of interface 2', () => {
  expect({ ...createResolver() }).toEqual({
    interfaceVersion: 3,
    name: 'eslint-plugin-resolute',
    resolve: expect.any(Function),
  })
  const project = createProject(empty('a.js'))
  expect(interface2.resolve('./a', project.path('b.js'), { moduleSystem: 'import' })).toEqual({
    found: true,
    path: project.path('a.js'),
  })
})
