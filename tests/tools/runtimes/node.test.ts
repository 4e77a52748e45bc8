import { expect, test } from 'vitest'
import { manifest } from '../../support/cases.js'
import { fix } from '../../support/lint.js'
import { createProject } from '../../support/project.js'

test('`type` is added where Node strips types', async () => {
  const code =
    "import { %A, b } from './b.ts'\nimport %C from './b.ts'\nexport { %A as D } from './b.ts'\nlet a: A & C = b"
  const project = createProject({
    ...manifest({ scripts: { start: 'node a.ts' } }),
    'b.ts': 'export type A = 1\nexport const b = 1\nexport default interface C {}',
    'a.ts': code.replaceAll('%', ''),
  })
  expect(await fix(project, 'a.ts')).toEqual([])
  expect(project.read('a.ts')).toBe(code.replaceAll('%', 'type '))
})
