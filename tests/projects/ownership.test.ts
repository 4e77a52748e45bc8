import { expect, test } from 'vitest'
import { installed } from '../support/project.js'
import { empty, resolverIn } from '../support/resolve-in.js'

/** A config that gives itself away by the file that `which` leads to. */
const naming = (file, rest = {}) => ({ compilerOptions: { paths: { which: [file] } }, ...rest })
const markers = empty('one.ts', 'two.ts')

test('each package of a monorepo has its own config', () => {
  const resolve = resolverIn({
    ...markers,
    'a/tsconfig.json': naming('../one.ts'),
    'b/jsconfig.json': naming('../two.ts'),
  })
  expect([resolve('which', 'a/x.ts'), resolve('which', 'b/x.js')]).toEqual(['one.ts', 'two.ts'])
})

test('a solution file hands each file to the project that includes it, even within one folder', () => {
  const resolve = resolverIn({
    ...markers,
    'tsconfig.json': {
      files: [],
      references: [{ path: './tsconfig.app.json' }, { path: './tsconfig.test.json' }],
    },
    'tsconfig.app.json': naming('./one.ts', { include: ['src'], exclude: ['**/*.test.ts'] }),
    'tsconfig.test.json': naming('./two.ts', { include: ['**/*.test.ts'] }),
  })
  expect(['src/x.ts', 'src/x.test.ts', 'src/x.vue'].map((file) => resolve('which', file))).toEqual([
    'one.ts',
    'two.ts',
    'one.ts',
  ])
})

test('an outer config that includes a file beats a nearer one that does not, and else the nearest stands in', () => {
  const resolve = resolverIn({
    ...markers,
    'tsconfig.json': naming('./one.ts', { include: ['app/tools'] }),
    'app/tsconfig.json': naming('../two.ts', { include: ['src'] }),
  })
  expect([resolve('which', 'app/tools/x.ts'), resolve('which', 'app/stray.ts')]).toEqual(['one.ts', 'two.ts'])
})

test('inherited paths start at the base config, and ${configDir} at the heir', () => {
  const resolve = resolverIn({
    ...empty('base/one.ts', 'app/two.ts'),
    'base/shared.json': { compilerOptions: { paths: { one: ['./one.ts'], two: ['${configDir}/two.ts'] } } },
    'app/tsconfig.json': { extends: '../base/shared' },
  })
  expect([resolve('one', 'app/x.ts'), resolve('two', 'app/x.ts')]).toEqual(['base/one.ts', 'app/two.ts'])
})

test('extends takes packages, and the last of a list wins', () => {
  const resolve = resolverIn({
    ...markers,
    ...installed('preset', {}, { 'tsconfig.json': naming('${configDir}/two.ts') }),
    'first.json': naming('./one.ts'),
    'tsconfig.json': { extends: ['./first.json', 'preset/tsconfig.json'] },
  })
  expect(resolve('which')).toBe('two.ts')
})

test('references in a circle end, and installed files have no project', () => {
  const resolve = resolverIn({
    ...markers,
    'tsconfig.json': naming('./one.ts', { references: [{ path: './other' }] }),
    'other/tsconfig.json': { references: [{ path: '..' }] },
  })
  expect([resolve('which'), resolve('which', 'node_modules/kit/x.ts')]).toEqual(['one.ts', false])
})
