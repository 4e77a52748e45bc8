import { createRequire } from 'node:module'
import type { ESLint, Linter, Rule } from 'eslint'
import { eslintJson } from './libraries.js'
import { Session } from './lint/session.js'
import type { ResolverOptions } from './resolver/api.js'
import { createResolver } from './resolver/create-resolver.js'
import dependencyChecks from './rules/dependency-checks.js'
import noCycle from './rules/no-cycle.js'
import noExtraneousDependencies from './rules/no-extraneous-dependencies.js'
import noPrivateSubpath from './rules/no-private-subpath.js'
import noUnresolvedExports from './rules/no-unresolved-exports.js'
import noUnresolvedNames from './rules/no-unresolved-names.js'
import noUnsafeCycle from './rules/no-unsafe-cycle.js'
import noUnusedModules from './rules/no-unused-modules.js'
import requireJsExtension from './rules/require-js-extension.js'
import requireJsonAttribute from './rules/require-json-attribute.js'
import validModuleSyntax from './rules/valid-module-syntax.js'
import validPackageExports from './rules/valid-package-exports.js'

interface Plugin extends ESLint.Plugin {
  meta: { name: string; version: string; namespace: string }
  rules: Record<string, Rule.RuleModule>
  configs: { recommended: Linter.Config; packageJson: Linter.Config }
}

const manifest = createRequire(import.meta.url)('../package.json') as { name: string; version: string }

function createPlugin(): Plugin {
  const session = new Session()
  const recommended: Linter.Config = {
    name: 'resolute/recommended',
    files: ['**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,vue,svelte,astro}'],
    rules: {
      'resolute/require-js-extension': ['error', { when: 'required' }],
      'resolute/no-unresolved-exports': 'error',
      'resolute/no-private-subpath': ['error', { allowInDevelopment: true }],
      'resolute/no-extraneous-dependencies': 'error',
      'resolute/no-unresolved-names': 'error',
      'resolute/require-json-attribute': 'error',
      'resolute/valid-module-syntax': 'error',
      'resolute/no-unsafe-cycle': 'error',
    },
  }
  let packageJson: Linter.Config | undefined
  const plugin: Plugin = {
    meta: { name: manifest.name, version: manifest.version, namespace: 'resolute' },
    rules: {
      'dependency-checks': dependencyChecks(session),
      'no-cycle': noCycle(session),
      'no-extraneous-dependencies': noExtraneousDependencies(session),
      'no-private-subpath': noPrivateSubpath(session),
      'no-unresolved-exports': noUnresolvedExports(session),
      'no-unresolved-names': noUnresolvedNames(session),
      'no-unsafe-cycle': noUnsafeCycle(session),
      'no-unused-modules': noUnusedModules(session),
      'require-js-extension': requireJsExtension(session),
      'require-json-attribute': requireJsonAttribute(session),
      'valid-module-syntax': validModuleSyntax(session),
      'valid-package-exports': validPackageExports(session),
    },
    configs: {
      recommended,
      // A getter, so that @eslint/json is loaded only for those who use it.
      get packageJson() {
        return (packageJson ??= packageJsonPreset(plugin))
      },
    },
  }
  recommended.plugins = { resolute: plugin }
  // `require()` returns the plugin itself, so it carries the module's exports too.
  return Object.defineProperties(plugin, {
    default: { value: plugin },
    createResolver: { value: createResolver },
  })
}

function packageJsonPreset(plugin: Plugin): Linter.Config {
  return {
    name: 'resolute/package-json',
    files: ['**/package.json'],
    // Under the key `json`, it would clash with a user's own copy of @eslint/json.
    plugins: { resolute: plugin, 'resolute-json': eslintJson().default },
    language: 'resolute-json/json',
    rules: {
      'resolute/dependency-checks': 'error',
      'resolute/no-extraneous-dependencies': ['error', { includeTypes: true }],
      'resolute/valid-package-exports': 'error',
    },
  }
}

const plugin = createPlugin()

export default plugin
export { createResolver, plugin as 'module.exports' }
export type { ResolverOptions }
