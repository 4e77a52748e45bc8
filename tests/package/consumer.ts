// The package as users get it. It is built in a copy of the sources, because other tests are reading dist/.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expect } from 'vitest'
import { checkout, cleanEnvironment } from '../support/commands.js'
import { runNode } from '../support/hosts.js'
import { createProject } from '../support/project.js'

export const manifest = JSON.parse(fs.readFileSync(path.join(checkout, 'package.json'), 'utf8'))

export function copyOfSources() {
  const copy = createProject()
  for (const name of [
    'package.json',
    'package-lock.json',
    'tsconfig.json',
    '.gitignore',
    'LICENSE',
    'docs',
    'scripts',
    'src',
  ]) {
    fs.cpSync(path.join(checkout, name), copy.path(name), { recursive: true })
  }
  return copy
}

/** npm as it is configured, since the plugin's dependencies come from the registry or from npm's cache. */
export function npmOnline(project, ...args) {
  return execFileSync('npm', [...args, '--prefer-offline', '--no-audit', '--no-fund'], {
    cwd: project.root,
    env: cleanEnvironment(),
    encoding: 'utf8',
    stdio: 'pipe',
    shell: process.platform === 'win32',
  })
}

/** The path of a new tarball. */
export function pack() {
  const sources = copyOfSources()
  fs.symlinkSync(path.join(checkout, 'node_modules'), sources.path('node_modules'), 'junction')
  npmOnline(sources, 'pack')
  return sources.path(`${manifest.name}-${manifest.version}.tgz`)
}

/** A project that has installed the plugin from `source`, and with it ESLint. */
export function consumerOf(source) {
  const consumer = createProject({
    'package.json': { name: 'consumer', private: true, type: 'module' },
    'import.config.mjs':
      "import resolute from 'eslint-plugin-resolute'\nexport default [resolute.configs.recommended]\n",
    'require.config.cjs': "module.exports = [require('eslint-plugin-resolute').configs.recommended]\n",
    'src/greeting/index.js': "export const greeting = 'hello'\n",
  })
  npmOnline(consumer, 'install', '--save-dev', source)
  return consumer
}

export const configs = ['import.config.mjs', 'require.config.cjs']

export function expectToFix(consumer, config) {
  consumer.write({ 'src/main.js': "import { greeting } from './greeting'\nconsole.log(greeting)\n" })
  expect(() => runNode(consumer, ['src/main.js'])).toThrow('ERR_UNSUPPORTED_DIR_IMPORT')
  expect(runNode(consumer, ['node_modules/eslint/bin/eslint.js', '--config', config, '--fix', 'src'])).toBe(
    '',
  )
  expect(runNode(consumer, ['src/main.js'])).toBe('hello\n')
}

export function expectNoTypeScript(consumer) {
  const installed = Object.keys(JSON.parse(consumer.read('package-lock.json')).packages)
  expect(installed).toContain('node_modules/oxc-resolver')
  expect(installed.filter((location) => /node_modules\/@?typescript/.test(location))).toEqual([])
}
