import { describe, expect, test } from 'vitest'
import { createResolver } from '../../src/index.js'
import * as interface2 from '../../src/resolver/index.js'
import { createProject, installed } from '../support/project.js'
import { empty, resolverIn } from './resolve-in.js'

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

  test('the rest are accepted', () => {
    expect(
      resolverIn(empty('src/a.ts'), { symlinks: true, mainFiles: ['index'], aliasFields: [] })('./a'),
    ).toBe('src/a.ts')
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
