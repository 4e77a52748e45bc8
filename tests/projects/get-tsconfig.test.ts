// src/projects/read-tsconfig.ts hands get-tsconfig its text through cache keys that are not part of that library's API.
import fs from 'node:fs'
import path from 'node:path'
import { parseTsconfig } from 'get-tsconfig'
import { expect, test } from 'vitest'
import { Disk } from '../../src/disk/disk.js'
import { readTsconfig } from '../../src/projects/read-tsconfig.js'
import { checkout } from '../support/commands.js'
import { createProject } from '../support/project.js'

test('its version is pinned, so that users get the one that is tested here', () => {
  const { dependencies } = JSON.parse(fs.readFileSync(path.join(checkout, 'package.json'), 'utf8'))
  expect(dependencies['get-tsconfig']).toMatch(/^\d+\.\d+\.\d+$/)
})

test('it takes the text of a config and of its base from us, and not from the disk', () => {
  const inUtf16 = (config) => Buffer.from(`\uFEFF${JSON.stringify(config)}`, 'utf16le')
  const project = createProject({
    'tsconfig.json': inUtf16({ extends: './base.json', compilerOptions: { noEmit: true } }),
    'base.json': inUtf16({ compilerOptions: { outDir: 'out' } }),
  })
  const file = project.path('tsconfig.json')
  // It cannot read UTF-16 by itself, so the options below can only have come through the cache.
  expect(parseTsconfig(file).compilerOptions?.noEmit).toBeUndefined()
  expect(readTsconfig(new Disk(), file).config.compilerOptions).toMatchObject({
    noEmit: true,
    outDir: expect.stringMatching(/out$/),
  })
})
