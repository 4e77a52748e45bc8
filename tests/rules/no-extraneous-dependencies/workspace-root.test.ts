import { describe, expect, test } from 'vitest'
import { manifest } from '../../support/cases.js'
import { reports } from '../../support/lint.js'
import { ranges, stubs } from '../../support/planted.js'
import { createProject } from '../../support/project.js'
import { containing, only } from '../../support/reports.js'

describe('what the root declares', () => {
  const repository = (fields) => ({
    ...manifest({ private: true, workspaces: ['libs/*'], devDependencies: ranges('kit') }),
    ...stubs('kit', 'other'),
    'libs/a/package.json': { name: 'a', type: 'module', main: 'index.js', ...fields },
    'libs/a/index.js': "import './inner.js'",
    'libs/a/inner.js': "import 'kit'",
    'libs/a/a.test.js': "import 'kit'\nimport 'other'",
    'libs/b/package.json': { name: 'b', dependencies: ranges('other') },
  })
  const undeclared = async (fields, blocks?) =>
    (await reports(createProject(repository(fields)), 'libs/a/*.js', blocks)).map(
      (report) => /"(\w+)"/.exec(report)[1],
    )

  test("counts, and a sibling's never does", async () => {
    expect(await undeclared({ private: true })).toEqual(['other'])
  })
  test('does not count for the shipped code of a published package', async () => {
    expect(await undeclared({})).toEqual(['other', 'kit'])
  })
  test('does not count under the strict reading', async () => {
    const strict = only('no-extraneous-dependencies', { enclosingPackages: false })
    expect(await undeclared({ private: true }, strict)).toEqual(['kit', 'other', 'kit'])
  })
  test.each([
    [{ 'package-lock.json': '' }, 'npm install -w a -D other'],
    [{ 'pnpm-lock.yaml': '' }, 'pnpm --filter a add -D other'],
    [{ 'yarn.lock': '' }, 'yarn workspace a add -D other'],
    [{ 'bun.lock': '' }, 'bun --cwd libs/a add -D other'],
  ])('the install command works from the root: %j', async (lock, command) => {
    const project = createProject({ ...repository({ private: true }), ...lock })
    expect(await reports(project, 'libs/a/a.test.js')).toEqual(containing(`\`${command}\``))
  })
})
