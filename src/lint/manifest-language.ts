import type { ESLint } from 'eslint'
import { eslintJson } from '../libraries.js'

/**
 * @eslint/json, made to bear `js.configs.recommended`. A block without `files` reaches package.json too, and
 * `no-irregular-whitespace` asks for the comments before it listens to any node. Turning that rule off in the preset
 * would help in one order of the blocks only.
 */
export function manifestLanguagePlugin(): ESLint.Plugin {
  const { default: json, JSONLanguage } = eslintJson()
  class ManifestLanguage extends JSONLanguage {
    override createSourceCode(...args: Parameters<typeof json.languages.json.createSourceCode>) {
      return Object.assign(super.createSourceCode(...args), { getAllComments: () => [] })
    }
  }
  return { ...json, languages: { ...json.languages, json: new ManifestLanguage({ mode: 'json' }) } }
}
