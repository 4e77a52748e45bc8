import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, expect, it } from 'vitest'
import resolute from '../../../src/index.js'
import { fix } from '../../support/lint.js'
import { npm, pnpm, tarball } from '../../support/package-managers.js'
import { createProject } from '../../support/project.js'

let server, registry

beforeAll(async () => {
  const packages = ['belt', 'probe'].map(
    (name) => `${name}=${tarball(name, {}, { 'index.js': `exports.name = '${name}'` })}`,
  )
  server = spawn(process.execPath, [path.join(import.meta.dirname, '../../support/registry.js'), ...packages])
  registry = String(await once(server.stdout, 'data')).trim()
})
afterAll(() => server.kill())

it.each([
  ['npm', npm, '^1.0.0', { 'package.json': { private: true, workspaces: ['packages/*'] } }],
  [
    'pnpm',
    pnpm,
    'workspace:*',
    { 'package.json': { private: true }, 'pnpm-workspace.yaml': 'packages: [packages/*]' },
  ],
])('after --fix, a clean %s install runs the code', async (_, manager, siblingRange, root) => {
  const member = (name) => ({ name, version: '1.0.0', type: 'module', exports: './index.js' })
  const complete = {
    'packages/app/package.json': {
      ...member('app'),
      dependencies: { kit: siblingRange },
      devDependencies: { probe: '^1.2.3' },
    },
    'packages/kit/package.json': { ...member('kit'), dependencies: { belt: '^1.2.3' } },
  }
  const project = createProject({
    ...root,
    ...complete,
    'packages/app/index.js': "export { name } from 'kit'",
    'packages/app/index.test.js':
      "import probe from 'probe'\nimport { name } from './index.js'\nconsole.log(probe.name, name)",
    'packages/kit/index.js': "export { name } from 'belt'",
  })
  const install = () => manager(project, 'install', '--offline=false', `--registry=${registry}`)
  install()
  project.write({ 'packages/app/package.json': member('app'), 'packages/kit/package.json': member('kit') })

  await fix(project, '.', [resolute.configs.packageJson])

  for (const [file, manifest] of Object.entries(complete))
    expect(JSON.parse(project.read(file))).toEqual(manifest)
  for (const name of [
    'node_modules',
    'packages/app/node_modules',
    'packages/kit/node_modules',
    'package-lock.json',
    'pnpm-lock.yaml',
  ]) {
    fs.rmSync(project.path(name), { recursive: true, force: true })
  }
  install()
  expect(
    execFileSync(process.execPath, [project.path('packages/app/index.test.js')], { encoding: 'utf8' }),
  ).toBe('probe belt\n')
})
