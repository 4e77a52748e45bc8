import { expect, test } from 'vitest'
import { app } from '../../support/apps.js'
import { reports } from '../../support/lint.js'
import { createProject } from '../../support/project.js'

test.each([
  ['webpack --mode development', 1],
  ['webpack --mode production', 0],
  ['webpack', 0],
  ['rollup -c whole.js', 1],
  ['rollup -c apart.js', 0],
])('a base class that comes through its own barrel, under %s', async (build, count) => {
  const rollup = (preserveModules) =>
    `export default { input: 'src/index.js', output: { dir: 'dist', preserveModules: ${preserveModules} } }`
  const project = createProject({
    ...app({ scripts: { build } }),
    'whole.js': rollup(false),
    'apart.js': rollup(true),
    'src/index.js': "import { Oak } from './trees/index.js'\nconsole.log(new Oak())",
    'src/trees/index.js': "export * from './oak.js'\nexport * from './tree.js'",
    'src/trees/oak.js': "import { Tree } from './index.js'\nexport class Oak extends Tree {}",
    'src/trees/tree.js': 'export class Tree {}',
  })
  expect(await reports(project, 'src')).toHaveLength(count)
})
