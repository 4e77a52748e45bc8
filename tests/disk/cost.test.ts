import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { cached, Disk } from '../../src/disk/disk.js'
import { manifest } from '../support/cases.js'
import { runCapped } from '../support/child.js'
import { createProject, installed, tsconfig } from '../support/project.js'

test('a run reads each file and folder once, a save costs one read, and the process exits by itself', async () => {
  const name = (index) => `${index % 5}/m${index % 50}.js`
  const modules = Array.from({ length: 50 }, (_, index) => [
    `src/${name(index)}`,
    `import { a as b } from '../${name(index + 1)}'\nimport 'kit'\nexport const a = b`,
  ])
  const project = createProject({
    ...manifest({ dependencies: { kit: '1' } }),
    ...tsconfig({ module: 'nodenext', allowJs: true }),
    ...installed('kit'),
    ...Object.fromEntries(modules),
  })
  const { first, unchanged, afterSave } = await runCapped('count-reads', project.root, 'src/2/m7.js')
  expect(first).toEqual(expect.arrayContaining(['package.json', 'tsconfig.json', 'src/2', 'src/2/m7.js']))
  expect(first).toEqual([...new Set(first)])
  expect(unchanged).toEqual([])
  expect(afterSave).toEqual(['src/2/m7.js'])
})

test('misses that pile up are forgotten, and those that a project always has are not', async () => {
  const project = createProject()
  const disk = new Disk()
  const token = cached(() => Symbol())
  async function survives(names) {
    const before = token(disk, '')
    for (const name of names) disk.realPath(project.path(name))
    await sleep(1000)
    disk.refresh(project.path('a.js'))
    return token(disk, '') === before
  }
  const names = (length) => Array.from({ length }, (_, index) => `missing${index}`)
  expect(await survives(names(10_000))).toBe(true)
  expect(await survives(names(10_000))).toBe(true)
  expect(await survives(names(30_000))).toBe(false)
})
