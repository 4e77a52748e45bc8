import { describe, expect, test } from 'vitest'
import { manifest } from '../support/cases.js'
import { containing, onManifests } from '../support/reports.js'

describe('a manifest that is copied into the output', () => {
  const files = (scripts, others = {}) => ({
    ...manifest({ version: '1.0.0', exports: './index.js', scripts }),
    'src/index.ts': '',
    ...others,
  })

  test.each([
    [{ build: 'tsc && cp package.json dist' }],
    [{ release: 'cd dist && npm publish' }],
    [{ release: 'npm publish ./dist' }],
    [{}, { 'gulpfile.js': "write('./build/package/package.json')" }],
  ])('names files from there: %j', async (scripts, others) => {
    expect(await onManifests(files(scripts, others))).toEqual([])
  })

  test('and any other from where it lies', async () => {
    const scripts = { build: 'tsc', release: 'npm publish --access public' }
    expect(await onManifests(files(scripts))).toEqual(containing('"./index.js", which is missing'))
  })
})
