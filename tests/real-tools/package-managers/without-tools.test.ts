import { expect, test } from 'vitest'
import { reports } from '../../support/lint.js'
import { tarball, yarn } from '../../support/package-managers.js'
import { createProject } from '../../support/project.js'

test("without Yarn's runtime, only an undeclared package is reported", async () => {
  const project = createProject({
    'package.json': { name: 'app', type: 'module', dependencies: { belt: tarball('belt') } },
    'yarn.lock': '',
    'a.js': "import 'belt'\nimport 'stray'",
  })
  yarn(project, 'install')
  expect(await reports(project, 'a.js')).toEqual([expect.stringContaining('"stray" is not installed')])
})

test("an Nx project without a tsconfig gets the base config's paths", async () => {
  const project = createProject({
    'package.json': {},
    'nx.json': {},
    'tsconfig.base.json': { compilerOptions: { paths: { '@org/kit': ['./libs/kit/index.js'] } } },
    'libs/kit/index.js': '',
    'apps/web/main.js': "import '@org/kit'\nimport '@org/gone'",
  })
  expect(await reports(project, 'apps')).toEqual([expect.stringContaining('"@org/gone"')])
})
