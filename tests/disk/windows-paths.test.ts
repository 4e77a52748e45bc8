import path from 'node:path'
import { expect, test } from 'vitest'
import { pathHelpers } from '../../src/disk/paths.js'

const windows = pathHelpers(path.win32)

test('a backslash separates only on Windows', () => {
  expect(windows.toPosix('.\\lib\\a.js')).toBe('./lib/a.js')
  expect(pathHelpers(path.posix).toPosix('.\\a.js')).toBe('.\\a.js')
})

test('child', () => {
  expect([windows.child('C:\\', 'a'), windows.child('C:\\a', 'b')]).toEqual(['C:\\a', 'C:\\a\\b'])
})

test.each([
  ['C:\\app\\a.js', 'C:\\app', true],
  ['c:\\app\\a.js', 'C:\\app', true],
  ['C:\\app', 'C:\\app', true],
  ['C:\\app', 'C:\\', true],
  ['C:\\apple', 'C:\\app', false],
  ['D:\\app\\a.js', 'C:\\app', false],
])('isInside(%s, %s) is %s', (file, directory, expected) => {
  expect(windows.isInside(file, directory)).toBe(expected)
})

test('relativePosix', () => {
  expect(windows.relativePosix('c:\\app\\src', 'C:\\app\\lib\\a.js')).toBe('../lib/a.js')
})

test('ancestors end at a drive or a share', () => {
  expect(windows.ancestors('C:\\a\\b')).toEqual(['C:\\a\\b', 'C:\\a', 'C:\\'])
  expect(windows.ancestors('\\\\host\\share\\a')).toEqual(['\\\\host\\share\\a', '\\\\host\\share\\'])
})

test('installed packages', () => {
  const directory = 'C:\\app\\node_modules\\a\\node_modules\\@b\\c'
  expect(windows.installedPackageOf(`${directory}\\lib\\d.js`)).toEqual({ name: '@b/c', directory })
  expect(windows.installedPackageOf('C:\\app\\node_modules\\.cache\\a.js')).toBeUndefined()
  expect([directory, 'C:\\my_node_modules\\a.js'].map(windows.isInstalled)).toEqual([true, false])
})

test.each([
  [path.win32, ['C:\\', 'C:\\a', 'C:\\a\\b', '\\\\host\\share\\', '\\\\host\\share\\a']],
  [path.posix, ['/', '/a', '/a/b', '/ab/c/d']],
])('the shortcuts agree with node:path', (platform, directories) => {
  const { folderOf, baseName, resolvePlain } = pathHelpers(platform)
  for (const directory of directories) {
    for (const relative of ['./x.js', '../x', '../../../x/y.js', './../@s/x']) {
      const file = platform.resolve(directory, relative)
      expect(resolvePlain(directory, relative)).toBe(file)
      expect([folderOf(file), baseName(file)]).toEqual([platform.dirname(file), platform.basename(file)])
    }
  }
  for (const unusual of ['.', '..', './x/', './x/../y', './x//y', './a%20b', '/x', 'C:x']) {
    expect(resolvePlain(directories[1], unusual)).toBeUndefined()
  }
})

test('a drive letter has one spelling', () => {
  expect(windows.withUpperCaseDrive('c:\\')).toBe('C:\\')
})
