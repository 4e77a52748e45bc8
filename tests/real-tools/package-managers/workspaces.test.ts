import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { binOf } from '../../support/commands.js'
import { configFile, findings, runNode } from '../../support/hosts.js'
import { npm, pnpm, tarball, yarn } from '../../support/package-managers.js'
import { createProject } from '../../support/project.js'

const eslint = [binOf('eslint'), '--format', 'json', 'packages']

function monorepo(siblingRange, files) {
  const direct = tarball('direct', { dependencies: { transitive: tarball('transitive') } })
  return createProject({
    'package.json': { name: 'root', private: true, workspaces: ['packages/*'] },
    'packages/app/package.json': {
      name: 'app',
      type: 'module',
      dependencies: { direct, '@scope/renamed': tarball('original'), lib: siblingRange },
    },
    'packages/app/declared.js': "import 'direct'\nimport '@scope/renamed'\nimport 'lib'\n",
    'packages/app/transitive.js': "import 'transitive'\n",
    'packages/app/borrowed.js': "import 'for-lib'\n",
    'packages/app/sibling.js': "import 'other'\n",
    'packages/lib/package.json': {
      name: 'lib',
      version: '1.0.0',
      type: 'module',
      exports: './index.js',
      dependencies: { 'for-lib': tarball('for-lib') },
    },
    'packages/lib/index.js': "import 'for-lib'\n",
    'packages/other/package.json': { name: 'other', version: '1.0.0' },
    'packages/other/index.js': '',
    ...configFile(),
    ...files,
  })
}

const undeclared = (rule) => [
  `packages/app/borrowed.js ${rule} 'for-lib'`,
  `packages/app/sibling.js ${rule} 'other'`,
  `packages/app/transitive.js ${rule} 'transitive'`,
]

describe('an undeclared package is caught, and a declared one is not', () => {
  test('npm workspaces, where hoisting lets it load', () => {
    const project = monorepo('^1.0.0')
    npm(project, 'install')
    runNode(project, ['packages/app/transitive.js'])

    const results = JSON.parse(runNode(project, eslint))
    expect(findings(project, results)).toEqual(undeclared('no-extraneous-dependencies'))
  })

  test('pnpm, whose shims put every package on NODE_PATH', () => {
    const project = monorepo('workspace:*', {
      'pnpm-workspace.yaml': "packages: ['packages/*']\n",
      'packages/app/required.cjs': "require('transitive')\n",
    })
    const tool = tarball(
      'tool',
      { bin: 'cli.js' },
      { 'cli.js': '#!/usr/bin/env node\nconsole.log(process.env.NODE_PATH)' },
    )
    project.write({ 'package.json': { name: 'root', private: true, devDependencies: { tool } } })
    pnpm(project, 'install')
    const env = { NODE_PATH: pnpm(project, 'exec', 'tool').trim() }
    // The trap is real: only under the shim does this load.
    runNode(project, ['packages/app/required.cjs'], env)
    expect(() => runNode(project, ['packages/app/required.cjs'])).toThrow("Cannot find module 'transitive'")

    const results = JSON.parse(runNode(project, eslint, env))
    expect(findings(project, results)).toEqual(
      [
        ...undeclared('no-unresolved-exports'),
        "packages/app/required.cjs no-unresolved-exports 'transitive'",
      ].sort(),
    )
  })

  test("Yarn Plug'n'Play", () => {
    const project = monorepo('workspace:*')
    yarn(project, 'install')
    expect(fs.existsSync(path.join(project.root, 'node_modules'))).toBe(false)
    yarn(project, 'node', 'packages/app/declared.js')

    const results = JSON.parse(runNode(project, ['--require', './.pnp.cjs', ...eslint]))
    expect(findings(project, results)).toEqual(undeclared('no-unresolved-exports'))
  })
})
