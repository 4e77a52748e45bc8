// The real runtimes and bundlers, which `npm run test:slow` installs in this folder.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { cleanEnvironment } from '../support/commands.js'

const modules = path.join(import.meta.dirname, 'node_modules')
const executable = process.platform === 'win32' ? '.exe' : ''

export const judgePath = (...parts) => path.join(modules, ...parts)
export const requireJudge = createRequire(judgePath('any.js'))

/** A binary from the one package of a family that suits this platform. */
function binaryIn(scope, prefix, ...places) {
  return fs
    .readdirSync(judgePath(scope))
    .filter((name) => name.startsWith(prefix))
    .flatMap((name) => places.map((place) => judgePath(scope, name, place + executable)))
    .find((file) => fs.existsSync(file))
}

export const bun = binaryIn('@oven', 'bun-', 'bin/bun')
export const deno = binaryIn('@deno', '', 'deno')
/** The newest LTS decides. Where the registry has no binary of it, the tests have to be run with it. */
export const node24 = binaryIn('.', 'node-', 'bin/node') ?? process.execPath

export function run(project, command, ...args) {
  const cache = path.join(project.root, '..', 'cache')
  const env = {
    ...cleanEnvironment(),
    DENO_NO_UPDATE_CHECK: '1',
    DENO_DIR: cache,
    DO_NOT_TRACK: '1',
    NO_COLOR: '1',
  }
  return spawnSync(command, args, { cwd: project.root, env, encoding: 'utf8' })
}
