// Linters in their own processes, loading the built plugin from a config file as a user's do.
import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { checkout, cleanEnvironment } from './commands.js'

/** A development dependency, or the built plugin, as an expression for a config file outside the checkout. */
export const loaded = (name) =>
  `process.getBuiltinModule('module').createRequire(${JSON.stringify(path.join(checkout, 'package.json'))})('${name}')`

/** The text of an eslint.config.mjs that has `recommended`, then more blocks. */
export const configFile = (...blocks) => ({
  'eslint.config.mjs': `const resolute = ${loaded('eslint-plugin-resolute')}
export default [resolute.configs.recommended, ${blocks.join(', ')}]\n`,
})

/** Runs Node in a project. Linters exit with 1 when they report, so only a higher status throws. */
export function runNode(project, args, env = {}) {
  const options = { cwd: project.root, env: { ...cleanEnvironment(), ...env }, encoding: 'utf8' }
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options)
  if (status !== 0 && (status !== 1 || stdout === '')) throw new Error(stderr || stdout)
  return stdout
}

/** ESLint's results as `file rule source`, where the source is the text that is underlined. */
export function findings(project, results) {
  return results
    .flatMap(({ filePath, messages }) => {
      const file = path.relative(project.root, filePath).replaceAll(path.sep, '/')
      const lines = project.read(file).split('\n')
      return messages.map(({ ruleId, message, line, column, endColumn }) =>
        ruleId
          ? `${file} ${ruleId.replace('resolute/', '')} ${lines[line - 1].slice(column - 1, endColumn && endColumn - 1)}`
          : `${file} ${message}`,
      )
    })
    .sort()
}
