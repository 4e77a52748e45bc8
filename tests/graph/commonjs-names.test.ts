import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expect, it } from 'vitest'
import { checkout } from '../support/commands.js'
import { eslintFor } from '../support/lint.js'
import { createProject } from '../support/project.js'

const modules = path.join(checkout, 'node_modules')

/** Libraries without `exports` or a command: plain CommonJS that is safe to load. */
function commonJsPackages() {
  return fs.readdirSync(modules).filter((name) => {
    const file = path.join(modules, name, 'package.json')
    if (!fs.existsSync(file)) return false
    const { type, exports, bin, main } = JSON.parse(fs.readFileSync(file, 'utf8'))
    return (
      type !== 'module' &&
      !exports &&
      !bin &&
      main !== '' &&
      !main?.endsWith('.node') &&
      !name.includes('eslint')
    )
  })
}

// Prints, for each package, the names that `require` shows and those that `import()` offers.
const askNode = `
  import { createRequire, isBuiltin } from 'node:module'
  const answers = {}
  for (const name of process.argv.slice(2).filter((name) => !isBuiltin(name))) {
    try {
      const offered = Object.keys(await import(name))
      answers[name] = { offered, present: Object.keys(createRequire(import.meta.url)(name) ?? {}) }
    } catch {}
  }
  console.log(JSON.stringify(answers))
`

it("agrees with Node's import() on the names of real CommonJS packages", async () => {
  const project = createProject({ 'package.json': { type: 'module' }, 'ask.mjs': askNode })
  fs.symlinkSync(modules, project.path('node_modules'), 'junction')
  const judge = process.env.DIFFERENTIAL_NODE ?? process.execPath
  const answers = JSON.parse(
    execFileSync(judge, [project.path('ask.mjs'), ...commonJsPackages()], {
      encoding: 'utf8',
      maxBuffer: 1e8,
    }),
  )
  const eslint = eslintFor(project)

  const totals = { packages: 0, offered: 0, refused: 0 }
  for (const [name, { offered, present }] of Object.entries(answers)) {
    const names = [...new Set([...offered, ...present])]
    const code = `import {\n${names.map((each, index) => `${JSON.stringify(each)} as n${index},\n`).join('')}} from '${name}'`
    const [{ messages }] = await eslint.lintText(code, { filePath: 'a.js' })
    const reported = messages
      .filter(({ ruleId }) => ruleId === 'resolute/no-unresolved-names')
      .map(({ line }) => names[line - 2])
    const refused = names.filter((each) => !offered.includes(each))
    expect(reported, name).toEqual(refused)
    totals.packages += 1
    totals.offered += offered.length
    totals.refused += refused.length
  }
  console.info(totals)
  expect(totals.packages).toBeGreaterThanOrEqual(50)
  expect(totals.refused).toBeGreaterThan(50)
})
