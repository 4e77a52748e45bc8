import fs from 'node:fs'
import path from 'node:path'
import importX from 'eslint-plugin-import-x'
import { expect, it } from 'vitest'
import * as entry from '../src/index.js'
import * as resolverEntry from '../src/resolver/index.js'
import { checkout } from './support/commands.js'

const { rules, configs } = entry.default

it('exports what is promised and nothing else', () => {
  expect(Object.keys(entry).sort()).toEqual(['createResolver', 'default', 'module.exports'])
  expect(Object.keys(resolverEntry).sort()).toEqual(['createResolver', 'interfaceVersion', 'resolve'])
  expect(Object.keys(configs)).toEqual(['recommended', 'strict', 'packageJson'])
})

it('registers every rule file', () => {
  const files = fs.readdirSync(path.join(checkout, 'src/rules')).filter((name) => name.endsWith('.ts'))
  expect(Object.keys(rules).sort()).toEqual(files.map((name) => path.basename(name, '.ts')).sort())
})

it.each(Object.entries(rules))('%s describes its options and ends its messages', (_, { meta }) => {
  for (const option of Object.values(meta.schema[0]?.properties ?? {}))
    expect(option.description).toMatch(/\.$/)
  for (const message of Object.values(meta.messages)) expect(message).toMatch(/(?:\.|\}\})$/)
})

it('takes its name and version from package.json', () => {
  const { name, version } = JSON.parse(fs.readFileSync(path.join(checkout, 'package.json'), 'utf8'))
  expect(entry.default.meta).toMatchObject({ name, version })
})

it('adds four rules to recommended in strict', () => {
  const added = [
    'consistent-import-paths',
    'no-duplicates',
    'no-named-as-default',
    'no-named-as-default-member',
  ]
  const settings = Object.fromEntries(added.map((name) => [`resolute/${name}`, 'error']))
  expect(configs.strict.rules).toEqual({ ...configs.recommended.rules, ...settings })
  expect(Object.keys(configs.recommended.rules).filter((name) => name in settings)).toEqual([])
})

it('has a row on the migration page for every rule of import-x', () => {
  const page = fs.readFileSync(path.join(checkout, 'docs/migration.md'), 'utf8')
  const firstCells = page.match(/^\|[^|]+/gm).join()
  expect(Object.keys(importX.rules).filter((name) => !firstCells.includes(`\`${name}\``))).toEqual([])
})
