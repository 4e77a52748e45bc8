import fs from 'node:fs'
import path from 'node:path'

export const checkout = path.join(import.meta.dirname, '../..')

/** The script behind a development dependency's command. In node_modules/.bin, two ESLints compete for one name. */
export function binOf(packageName, command = packageName) {
  const directory = path.join(checkout, 'node_modules', packageName)
  const { bin } = JSON.parse(fs.readFileSync(path.join(directory, 'package.json'), 'utf8'))
  return path.join(directory, bin[command] ?? bin)
}

/** The environment of a user's shell: without what `npm test` adds about this checkout. */
export function cleanEnvironment() {
  const isAdded = (name) => /^(?:npm_(?!config_)|npm_config_local_prefix$|NODE_PATH$|INIT_CWD$)/.test(name)
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !isAdded(name)))
}
