import { describe, expect, test } from 'vitest'
import { subpathsTo } from '../../src/packages/map-targets.js'
import { matchMap } from '../../src/packages/package-map.js'

/** The target, or the kind of failure. */
function match(map, request, more = {}) {
  const field = request.startsWith('#') ? 'imports' : 'exports'
  const result = matchMap({
    field,
    map,
    request,
    conditions: new Set(['node', 'import', 'types']),
    accept: (target) => target,
    ...more,
  })
  return result.match ?? result.type
}

describe('as Node', () => {
  test.each([
    ['./a.js', '.', './a.js'],
    ['./a.js', './a.js', 'no-key'],
    [{ default: './a.js', node: './b.js' }, '.', './a.js'],
    [{ node: { require: './a.js' }, default: './b.js' }, '.', './b.js'],
    [{ node: null, default: './a.js' }, '.', 'blocked'],
    [{ browser: './a.js' }, '.', 'no-condition'],
    [['a.js', null, './b.js'], '.', './b.js'],
    [[], '.', 'blocked'],
    [{ './*': './a/*', './x/*': './b/*' }, './x/y', './b/y'],
    [{ './*': './a/*', './*.js': './b/*/*.js' }, './x.js', './b/x/x.js'],
    [{ './x*': './a*.js' }, './x', 'no-key'],
    [{ './x/': './a/' }, './x/y.js', 'no-key'],
    [{ './*': './*' }, './a/../b.js', 'invalid-request'],
    [{ './*': './*' }, './%2e%2e/b.js', 'invalid-request'],
    ['./node_modules/a.js', '.', 'invalid-target'],
    ['kit', '.', 'invalid-target'],
    [{ '.': './a.js', node: './b.js' }, '.', 'invalid-map'],
    [{ 0: './a.js' }, '.', 'invalid-map'],
    [{ '#*': 'kit/*' }, '#a', 'kit/a'],
    [{ '#a': 'node:fs' }, '#a', 'invalid-target'],
  ])('%j for %s gives %s', (map, request, expected) => {
    expect(match(map, request)).toBe(expected)
  })
})

describe('as tsc', () => {
  const asTsc = {
    hasLaxKeys: true,
    typescript: { matchesVersion: (range) => range === '>=5' },
    accept: (target) => (target === './gone.js' ? undefined : target),
  }

  test.each([
    [{ types: './gone.js', node: 'invalid', default: './a.js' }, '.', './a.js'],
    [{ 'types@<5': './a.js', 'types@>=5': './b.js' }, '.', './b.js'],
    [[null, './a.js'], '.', 'blocked'],
    [{ './x/': './a/' }, './x/y.js', './a/y.js'],
    [{ './x*': './a*.js' }, './x', './a.js'],
    [{ '.': './a.js', node: './b.js' }, '.', './a.js'],
  ])('%j for %s gives %s', (map, request, expected) => {
    expect(match(map, request, asTsc)).toBe(expected)
  })
})

describe('backwards', () => {
  test.each([
    [{ import: './lib/a.js' }, ['.']],
    [{ './long/*': './lib/*', './*': './lib/*.js' }, ['./a', './long/a.js']],
    [{ './*': './*', './lib/*': null }, []],
    [{ './*': './*/*.js' }, []],
  ])('%j offers ./lib/a.js as %j', (exports, subpaths) => {
    expect(subpathsTo(exports, './lib/a.js')).toEqual(subpaths)
  })
})
