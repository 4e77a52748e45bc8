// Does what a tool's command does, in a process that lives on: loading a tool takes far longer than a small build.
import { createRequire } from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'

const projectRequire = () => createRequire(path.resolve('package.json'))
const load = (specifier) => import(pathToFileURL(projectRequire().resolve(specifier)).href)

/** Makes `require` load some packages anew. */
function forget(packages) {
  const { cache } = projectRequire()
  for (const file of Object.keys(cache))
    if (packages.some((name) => file.includes(`/node_modules/${name}/`))) Reflect.deleteProperty(cache, file)
}

const libraryFiles = new Map()

/** Each resolves when the command would succeed, and throws what it would print otherwise. */
const commands = {
  tsc(args) {
    const ts = projectRequire()('typescript')
    const { project = 'tsconfig.json', ...flags } = ts.parseCommandLine(args).options
    const config = ts.getParsedCommandLineOfConfigFile(path.resolve(project), flags, ts.sys)
    const host = ts.createCompilerHost(config.options)
    const { getSourceFile } = host
    host.getCurrentDirectory = () => process.cwd()
    host.getSourceFile = (file, ...rest) => {
      if (!file.startsWith(host.getDefaultLibLocation())) return getSourceFile(file, ...rest)
      if (!libraryFiles.has(file)) libraryFiles.set(file, getSourceFile(file, ...rest))
      return libraryFiles.get(file)
    }
    const program = ts.createProgram(config.fileNames, config.options, host, undefined, config.errors)
    const errors = [...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics]
    if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors, host))
  },

  async 'tsc-alias'(args) {
    const resolveFullPaths = args.includes('--resolve-full-paths')
    await projectRequire()('tsc-alias').replaceTscAliasPaths({ resolveFullPaths })
  },

  async tsup(args) {
    process.argv = [process.execPath, 'tsup', ...args]
    // esbuild keeps the working directory that it was loaded in.
    forget(['tsup', 'esbuild', 'bundle-require'])
    const require = createRequire(projectRequire().resolve('tsup'))
    await require('./cli-main.js').main().finally(require('esbuild').stop)
  },

  async tsdown(entry) {
    await (await load('tsdown')).build(entry.length > 0 ? { entry } : {})
  },

  async rolldown() {
    const { default: config } = await load('./rolldown.config.js')
    await (await load('rolldown')).build({ cwd: process.cwd(), ...config })
  },

  async unbuild() {
    await (await load('unbuild')).build(process.cwd(), false)
  },

  async rollup() {
    const { rollup } = projectRequire()('rollup')
    const { default: config } = await load('./rollup.config.js')
    const bundle = await rollup(config)
    for (const output of [config.output].flat()) await bundle.write(output)
    await bundle.close()
  },

  async vite(args) {
    const { values } = parseArgs({ args, allowPositionals: true, options: { ssr: { type: 'string' } } })
    await (await load('vite')).build({ build: { ...values } })
  },

  async webpack() {
    const require = projectRequire()
    const stats = await new Promise((resolve, reject) =>
      require('webpack')(require('./webpack.config.js'), (error, stats) =>
        error ? reject(error) : resolve(stats),
      ),
    )
    if (stats.hasErrors()) throw new Error(stats.toJson('errors-only').errors[0].message)
  },

  async jest() {
    const { results } = await projectRequire()('jest').runCLI({ runInBand: true, silent: true }, [
      process.cwd(),
    ])
    if (!results.success) throw new Error(results.testResults[0].failureMessage)
  },

  async swc(args) {
    const require = projectRequire()
    const folder = path.dirname(require.resolve('@swc/cli'))
    forget(['@swc/cli', 'commander'])
    const { initProgram, default: parse } = require(path.join(folder, 'options.js'))
    initProgram()
    // Without --sync it starts a pool of threads.
    await require(path.join(folder, 'dir.js')).default(parse([process.execPath, 'swc', ...args, '--sync']))
  },

  async babel(args) {
    const require = projectRequire()
    // Its parser of options keeps what it has parsed.
    forget(['@babel/cli', 'commander'])
    const options = require('@babel/cli/lib/babel/options.js').default([process.execPath, 'babel', ...args])
    await require('@babel/cli/lib/babel/dir.js').default(options)
  },
}

// Some tools print their error and end the process.
let printed = ''
process.stderr.write = (text) => Boolean((printed += text))
process.exit = () => {
  throw new Error(printed)
}

process.on('message', async ({ directory, command }) => {
  const [name, ...args] = command.split(' ')
  if (!Object.hasOwn(commands, name)) return process.send({ isUnknown: true })
  process.chdir(directory)
  printed = ''
  try {
    await commands[name](args)
    process.send({})
  } catch (error) {
    process.send({ error: error.message })
  }
})
