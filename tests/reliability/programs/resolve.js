// Asks createResolver() alone about each specifier in a JSON file.
import { createResolver } from 'eslint-plugin-resolute/resolver'
import fs from 'node:fs'

const [file] = process.argv.slice(2)
const resolver = createResolver()
const specifiers = JSON.parse(fs.readFileSync(file, 'utf8'))
console.log(JSON.stringify(specifiers.map((specifier) => resolver.resolve(specifier, file).found)))
