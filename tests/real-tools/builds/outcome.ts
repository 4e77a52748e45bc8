// What the real tools make of a program.
import { exec, fork } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { cleanEnvironment } from '../../support/commands.js'
import { judgePath, node24 } from '../tools.js'
import { install } from './program.js'

const usesCommandLines = Boolean(process.env.COMMAND_LINES)
const cache = path.join(os.tmpdir(), 'resolute-builds')
const workerFile = path.join(import.meta.dirname, 'tool-worker.js')
const hash = (...parts) => createHash('sha256').update(JSON.stringify(parts)).digest('hex')
const toolsHash = hash(
  usesCommandLines,
  ...[judgePath('../package-lock.json'), workerFile].map((file) => fs.readFileSync(file, 'utf8')),
)

// The tools would take the test runner's variables for their own.
const isOfTestRun = (name) => /^(?:VITEST|NODE_ENV$|TEST$|MODE$|DEV$|PROD$|SSR$|BASE_URL$)/.test(name)
// What esbuild's install script would put in place of the slower JavaScript command.
const esbuildFolder = judgePath('@esbuild', `${process.platform}-${process.arch}`, 'bin')
const env = {
  ...Object.fromEntries(Object.entries(cleanEnvironment()).filter(([name]) => !isOfTestRun(name))),
  PATH: [esbuildFolder, 'node_modules/.bin', path.dirname(node24), process.env.PATH].join(path.delimiter),
  NODE_COMPILE_CACHE: path.join(cache, 'compiled'),
  NO_COLOR: '1',
}

const errorOfCommandLine = (command, cwd) =>
  new Promise((resolve) =>
    exec(command, { cwd, env }, (error, stdout, stderr) =>
      resolve(error ? `${stderr}\n${stdout}` : undefined),
    ),
  )

function firstErrorLine(output, root) {
  const lines = output
    .replaceAll(`${root}/`, '')
    .split('\n')
    .map((line) => line.trim())
  const patterns = [
    /error TS\d+/,
    /^\w*Error\b.*:.*[^:]$/,
    /\[[A-Z_]+\]|ERROR:/,
    /Cannot find|Must use import|Potential implicit|Implicitly bundling/,
    /\w/,
  ]
  return patterns.map((pattern) => lines.find((line) => pattern.test(line))).find(Boolean)
}

/** Builds and runs the programs of one pipeline, one at a time. */
export function createRunner() {
  let worker

  async function errorOf(command, directory) {
    if (usesCommandLines) return errorOfCommandLine(command, directory)
    worker ??= fork(workerFile, { execPath: node24, execArgv: [], env, stdio: 'ignore' }).on('exit', (code) =>
      worker?.emit('error', new Error(`The worker exited with ${code}`)),
    )
    worker.send({ directory, command })
    const [{ isUnknown, error }] = await once(worker, 'message')
    return isUnknown ? errorOfCommandLine(command, directory) : error
  }

  async function buildAndRun(program) {
    const project = install(program)
    const manifest = program.files['package.json']
    const failureOf = async (commands) => {
      for (const command of commands) {
        const output = await errorOf(command, project.root)
        if (output === undefined) continue
        const error = firstErrorLine(stripVTControlCharacters(output), project.root)
        return { result: /error TS\d+/.test(error) ? 'stopped' : 'fails', command, error }
      }
    }
    const buildFailure = await failureOf(manifest.scripts.build?.split(' && ') ?? [])
    if (buildFailure) return buildFailure
    // The users of a published package get neither its sources nor its devDependencies.
    if (!manifest.private)
      for (const name of [
        'src',
        ...Object.keys(manifest.devDependencies).map((name) => `node_modules/${name}`),
      ])
        project.remove(name)
    return (await failureOf(program.run)) ?? { result: 'works' }
  }

  return {
    /** The `result` is 'works', 'fails', or 'stopped' by tsc's own check. The last two have a `command` and an `error`. */
    async outcomeOf(program) {
      const file = path.join(cache, `${hash(toolsHash, program)}.json`)
      if (fs.existsSync(file)) return JSON.parse(fs.readFileSync(file, 'utf8'))
      const outcome = await buildAndRun(program)
      fs.mkdirSync(cache, { recursive: true })
      fs.writeFileSync(file, JSON.stringify(outcome))
      return outcome
    },
    stop: () => worker?.removeAllListeners('exit').kill(),
  }
}
