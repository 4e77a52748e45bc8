import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

const roots = []

const linkTarget = Symbol('link target')

/** As a file's content: a symbolic link to a path in the project. */
export const link = (target) => ({ [linkTarget]: target })

/** Writes files into a new temporary folder. An object is written as JSON. */
export function createProject(files = {}, folderName = 'project') {
  const parent = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'resolute-')))
  roots.push(parent)
  const root = path.join(parent, folderName)
  const project = {
    root,
    path: (name) => path.join(root, name),
    read: (name) => fs.readFileSync(project.path(name), 'utf8'),
    remove: (name) => fs.rmSync(project.path(name), { recursive: true }),
    write(more) {
      for (const [name, content] of Object.entries(more)) writeEntry(root, name, content)
      return project
    },
  }
  fs.mkdirSync(root, { recursive: true })
  return project.write(files)
}

function writeEntry(root, name, content) {
  const file = path.join(root, name)
  fs.mkdirSync(path.dirname(file), { recursive: true })
  if (content?.[linkTarget] !== undefined) {
    fs.symlinkSync(path.resolve(root, content[linkTarget]), file, 'junction')
  } else {
    const isText = typeof content === 'string' || Buffer.isBuffer(content)
    fs.writeFileSync(file, isText ? content : `${JSON.stringify(content, null, 2)}\n`)
  }
}

/** The files of a package in node_modules. */
export function installed(name, manifest = {}, files = { 'index.js': '' }) {
  const all = { 'package.json': { name, version: '1.2.3', ...manifest }, ...files }
  return Object.fromEntries(
    Object.entries(all).map(([file, content]) => [`node_modules/${name}/${file}`, content]),
  )
}

export const tsconfig = (compilerOptions, rest = {}) => ({ 'tsconfig.json': { compilerOptions, ...rest } })

export function removeProjects() {
  for (const root of roots.splice(0)) fs.rmSync(root, { recursive: true, force: true })
}
