import json from '@eslint/json'
import { RuleTester } from '@typescript-eslint/rule-tester'
import { createRequire } from 'node:module'
import resolute from '../../src/index.js'
import { createProject } from './project.js'

const espree = createRequire(import.meta.resolve('eslint'))('espree')

const asText = (content) =>
  typeof content === 'object' && content !== null && !Array.isArray(content)
    ? `${JSON.stringify(content, null, 2)}\n`
    : content

function languageOf(file) {
  if (file.endsWith('.json')) return { plugins: { json }, language: 'json/json' }
  if (/\.[cm]?tsx?$/.test(file)) return {}
  return {
    languageOptions: {
      parser: espree,
      parserOptions: { ecmaVersion: 'latest', sourceType: 'module', ecmaFeatures: { jsx: true } },
    },
  }
}

/**
 * Runs RuleTester with a real project per case. `files` is laid out on disk, with `code` as `file` among them.
 * `options` and `settings` may be functions of the project, and JSON may be given as objects.
 */
export function testRule(name, { file: defaultFile = 'a.js', valid, invalid }) {
  function layOut({ files, file = defaultFile, ...test }) {
    const code = asText(test.code)
    const project = createProject({ 'package.json': { name: 'app', type: 'module' }, ...files, [file]: code })
    const settled = Object.entries(test).map(([key, value]) => [
      key,
      typeof value === 'function' ? value(project) : value,
    ])
    const output =
      'output' in test
        ? { output: Array.isArray(test.output) ? test.output.map(asText) : asText(test.output) }
        : {}
    return {
      ...languageOf(file),
      ...Object.fromEntries(settled),
      ...output,
      code,
      filename: project.path(file),
    }
  }
  new RuleTester().run(name, resolute.rules[name], { valid: valid.map(layOut), invalid: invalid.map(layOut) })
}
