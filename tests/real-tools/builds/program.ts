// One pipeline and one fault make a program.
import fs from 'node:fs'
import path from 'node:path'
import { createProject, installed, link } from '../../support/project.js'
import { judgePath } from '../tools.js'

/** As much of @types/node as the programs use. Checking the real one would take most of the time. */
const nodeTypes = `declare var console: { log(text: string): void }
declare var __dirname: string
declare var __filename: string
declare var require: (specifier: string) => any
declare var module: { exports: any }
interface ImportMeta { url: string; dirname: string }
declare module 'node:path' { export const sep: string }
`

const manifestOf = (tool) => JSON.parse(fs.readFileSync(judgePath(tool, 'package.json'), 'utf8'))

export function programOf(pipeline, faultOrFactory) {
  const fault = typeof faultOrFactory === 'function' ? faultOrFactory(pipeline) : faultOrFactory
  const tools = [...pipeline.tools, ...(fault.tools ?? [])]
  const toolVersions = Object.fromEntries(tools.map(manifestOf).map(({ name, version }) => [name, version]))
  const manifest = {
    name: 'program',
    version: '1.0.0',
    ...pipeline.manifest,
    ...fault.manifest,
    scripts: { ...pipeline.manifest.scripts, ...fault.manifest?.scripts },
    devDependencies: { '@types/node': '^1.0.0', ...toolVersions, ...fault.manifest?.devDependencies },
  }
  const compilerOptions = {
    target: 'es2022',
    lib: ['es2022'],
    types: ['node'],
    strict: true,
    skipLibCheck: true,
    rootDir: 'src',
    outDir: 'dist',
    ...pipeline.compilerOptions,
    ...fault.compilerOptions,
  }
  const files = {
    'package.json': manifest,
    'tsconfig.json': { compilerOptions, include: ['src'] },
    'src/main.ts': `import { value } from './feature${pipeline.extension}'
if (value !== 'ok') throw new Error(\`The value is \${value}\`)
console.log(value)
export { value }\n`,
    'src/feature.ts': fault.code,
    'src/helper.ts': "export const word = 'ok'\n",
    ...installed('@types/node', {}, { 'index.d.ts': nodeTypes }),
    ...pipeline.files,
    ...fault.files,
  }
  return { tools, files, run: pipeline.run }
}

/** Writes a program into a new folder, with its tools linked as a package manager would. */
export function install({ tools, files }) {
  const project = createProject(files)
  for (const tool of tools) {
    const { name, bin = {} } = manifestOf(tool)
    project.write({ [`node_modules/${name}`]: link(judgePath(tool)) })
    for (const [command, file] of Object.entries(
      typeof bin === 'string' ? { [path.basename(name)]: bin } : bin,
    ))
      project.write({ [`node_modules/.bin/${command}`]: link(judgePath(tool, file)) })
  }
  return project
}
