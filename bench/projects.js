// What the benchmark lints. Each project gets one file with a fault of every kind, which a subject must report.
import fs from 'node:fs'
import path from 'node:path'
import { writeMonorepo } from './monorepo.js'

const installed = path.join(import.meta.dirname, 'node_modules')

const fault = `import { absent } from './missing.js'
import { partner, lacking } from './partner.js'
export const planted = [absent, partner, lacking]
export function back() {}
`
const partner = "import { back } from './fault.js'\nexport function partner() {\n  back()\n}\n"

function plant(work, folder, extension) {
  const planted = path.join(work.root, folder, `fault.${extension}`)
  fs.writeFileSync(planted, fault)
  fs.writeFileSync(path.join(work.root, folder, `partner.${extension}`), partner)
  // import-x's no-unused-modules lists files through the old config system.
  fs.writeFileSync(path.join(work.root, '.eslintrc.json'), '{ "root": true }')
  return { ...work, planted }
}

/** The `src` folder of a published package, with its package.json and its dependencies. */
export function published(scratch, name, extension) {
  const root = path.join(scratch, name)
  if (!fs.existsSync(root)) {
    for (const part of ['src', 'package.json'])
      fs.cpSync(path.join(installed, name, part), path.join(root, part), { recursive: true })
    fs.symlinkSync(installed, path.join(root, 'node_modules'), 'junction')
  }
  return plant({ root, files: `src/**/*.${extension}` }, 'src', extension)
}

export function monorepo(scratch, packages) {
  const root = path.join(scratch, `monorepo-${packages}`)
  if (!fs.existsSync(root)) writeMonorepo(root, packages)
  const work = { root, files: 'packages/*/src/**/*.ts', project: 'packages/*/tsconfig.json' }
  return plant(work, 'packages/p0/src', 'ts')
}
