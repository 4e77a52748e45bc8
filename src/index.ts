import type { ESLint, Linter, Rule } from 'eslint'
import { Session } from './lint/session.js'
import type { ResolverOptions } from './resolver/api.js'
import { createResolver } from './resolver/create-resolver.js'
import noExtraneousDependencies from './rules/no-extraneous-dependencies.js'
import noPrivateSubpath from './rules/no-private-subpath.js'
import noUnresolvedExports from './rules/no-unresolved-exports.js'
import requireJsExtension from './rules/require-js-extension.js'

interface Plugin extends ESLint.Plugin {
  meta: { name: string; version: string; namespace: string }
  rules: Record<string, Rule.RuleModule>
  configs: { recommended: Linter.Config }
}

function createPlugin(): Plugin {
  const session = new Session()
  const recommended: Linter.Config = {
    name: 'resolute/recommended',
    files: ['**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,vue,svelte,astro}'],
    rules: {
      'resolute/require-js-extension': ['error', { when: 'required' }],
      'resolute/no-unresolved-exports': 'error',
      'resolute/no-private-subpath': 'error',
      'resolute/no-extraneous-dependencies': 'error',
    },
  }
  const plugin: Plugin = {
    meta: { name: 'eslint-plugin-resolute', version: '0.1.0', namespace: 'resolute' },
    rules: {
      'no-extraneous-dependencies': noExtraneousDependencies(session),
      'no-private-subpath': noPrivateSubpath(session),
      'no-unresolved-exports': noUnresolvedExports(session),
      'require-js-extension': requireJsExtension(session),
    },
    configs: { recommended },
  }
  recommended.plugins = { resolute: plugin }
  // `require()` returns the plugin itself, so it carries the module's exports too.
  return Object.defineProperties(plugin, {
    default: { value: plugin },
    createResolver: { value: createResolver },
  })
}

const plugin = createPlugin()

export default plugin
export { createResolver, plugin as 'module.exports' }
export type { ResolverOptions }
