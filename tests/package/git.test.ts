import { execFileSync } from 'node:child_process'
import { pathToFileURL } from 'node:url'
import { beforeAll, test } from 'vitest'
import { configs, consumerOf, copyOfSources, expectNoTypeScript, expectToFix, manifest } from './consumer.js'

let consumer

beforeAll(() => {
  // npm installs every development dependency into its clone. Those that only tests use would take minutes.
  const forBuild = Object.entries(manifest.devDependencies).filter(([name]) =>
    /^(?:esbuild|typescript|@types\/node)$/.test(name),
  )
  const { root } = copyOfSources().write({
    'package.json': { ...manifest, devDependencies: Object.fromEntries(forBuild), overrides: {} },
  })
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false']
  const git = (...args) =>
    execFileSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], {
      cwd: root,
      stdio: 'pipe',
    })
  git('init')
  git('add', '.')
  git('commit', '--message', 'Add the sources')
  consumer = consumerOf(`git+${pathToFileURL(root)}`)
})

test.each(configs)('installed from git, it fixes a project through %s', (config) =>
  expectToFix(consumer, config),
)

test('installed from git, it brings in no TypeScript', () => expectNoTypeScript(consumer))
