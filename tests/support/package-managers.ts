// The real package managers, kept away from the network and from the caches of whoever runs the tests.
import { execFileSync } from 'node:child_process'
import path from 'node:path'
import { binOf, cleanEnvironment } from './commands.js'
import { createProject } from './project.js'

/** Where a manager keeps its caches: beside the project, so that they are removed with it. */
const cacheOf = (project, manager) => path.join(project.root, '..', `${manager}-cache`)

function run(project, command, args, env, options) {
  return execFileSync(command, args, {
    cwd: project.root,
    env: { ...cleanEnvironment(), ...env },
    encoding: 'utf8',
    stdio: 'pipe',
    ...options,
  })
}

/** Runs npm offline and gives its output. A failure throws. */
export function npm(project, ...args) {
  const env = {
    npm_config_offline: 'true',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_update_notifier: 'false',
    npm_config_cache: cacheOf(project, 'npm'),
  }
  return run(project, 'npm', args, env, { shell: process.platform === 'win32' })
}

/** Runs pnpm offline and gives its output. A failure throws. */
export function pnpm(project, ...args) {
  return run(project, process.execPath, [binOf('pnpm'), ...args], {
    npm_config_offline: 'true',
    npm_config_frozen_lockfile: 'false',
    npm_config_update_notifier: 'false',
    npm_config_store_dir: cacheOf(project, 'pnpm'),
    npm_config_cache_dir: cacheOf(project, 'pnpm'),
    npm_config_state_dir: cacheOf(project, 'pnpm'),
  })
}

/** Runs Yarn offline and gives its output. It uses Plug'n'Play unless .yarnrc.yml says otherwise. A failure throws. */
export const yarn = (project, ...args) => runYarn(project, args, { YARN_ENABLE_NETWORK: 'false' })

/** Yarn on the registry that npm is configured with. */
export function yarnOnline(project, ...args) {
  const registry = npm(project, 'config', 'get', 'registry').trim()
  return runYarn(project, args, {
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
  })
}

function runYarn(project, args, network) {
  return run(project, process.execPath, [binOf('@yarnpkg/cli-dist', 'yarn'), ...args], {
    ...network,
    YARN_ENABLE_TELEMETRY: 'false',
    YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
    YARN_ENABLE_HARDENED_MODE: 'false',
    YARN_GLOBAL_FOLDER: cacheOf(project, 'yarn'),
  })
}

/**
 * Packs a package, and gives the `file:` range that installs it. Unlike a `file:` folder, which npm only links,
 * a tarball is installed as one from a registry would be. Its own dependencies may be such ranges too.
 */
export function tarball(name, manifest = {}, files = { 'index.js': '' }) {
  const source = createProject(
    { 'package.json': { name, version: '1.2.3', ...manifest }, ...files },
    'package',
  )
  const archive = path.join(source.root, '..', 'package.tgz')
  // Every supported system has tar, and it starts in a hundredth of the time that `npm pack` takes.
  execFileSync('tar', ['-czf', 'package.tgz', 'package'], { cwd: path.dirname(archive) })
  return `file:${archive.replaceAll(path.sep, '/')}`
}
