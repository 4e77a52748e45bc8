// What Windows and macOS do cannot be laid out on every system, so their answers are stood in for.
import fs from 'node:fs'
import { afterEach, expect, test, vi } from 'vitest'
import { Disk } from '../../src/disk/disk.js'
import { createProject } from '../support/project.js'

afterEach(() => vi.restoreAllMocks())

test('a plain file that the listing calls a link, as under OneDrive', () => {
  const project = createProject({ 'a.js': '' })
  const asLink = { name: 'a.js', isFile: () => false, isDirectory: () => false, isSymbolicLink: () => true }
  vi.spyOn(fs, 'readdirSync').mockReturnValue([asLink])
  const disk = new Disk()
  expect(disk.isFile(project.path('a.js'))).toBe(true)
  expect(disk.brokenLinkIn(project.path('a.js'))).toBeUndefined()
})

test('a decomposed name is found by its composed spelling where the system does that', () => {
  const project = createProject({ ['café.js'.normalize('NFD')]: '' })
  const composed = project.path('café.js'.normalize('NFC'))
  expect(new Disk().isFile(composed)).toBe(fs.existsSync(composed))
  const { lstatSync } = fs
  vi.spyOn(fs, 'lstatSync').mockImplementation((file, options) => lstatSync(file.normalize('NFD'), options))
  expect(new Disk().isFile(composed)).toBe(true)
})
