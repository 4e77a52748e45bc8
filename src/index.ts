import { createRequire } from 'node:module'
import type { ESLint, Linter, Rule } from 'eslint'
import { manifestLanguagePlugin } from './lint/manifest-language.js'
import { Session } from './lint/session.js'
import type { Resolver, ResolverOptions } from './resolver/api.js'
import { createResolver } from './resolver/create-resolver.js'
import consistentImportPaths from './rules/consistent-import-paths.js'
import dependencyChecks from './rules/dependency-checks.js'
import noCycle from './rules/no-cycle.js'
import noDuplicates from './rules/no-duplicates.js'
import noExtraneousDependencies from './rules/no-extraneous-dependencies.js'
import noNamedAsDefault from './rules/no-named-as-default.js'
import noNamedAsDefaultMember from './rules/no-named-as-default-member.js'
import noPrivateSubpath from './rules/no-private-subpath.js'
import noRestrictedPaths from './rules/no-restricted-paths.js'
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
  configs: { recommended: Linter.Config; strict: Linter.Config; packageJson: Linter.Config }
  /** `require()` returns the plugin itself, so it carries the module's exports too. */
  default: Plugin
  createResolver: typeof createResolver
}

const manifest = createRequire(import.meta.url)('../package.json') as { name: string; version: string }

const definitions = {
  'consistent-import-paths': consistentImportPaths,
  'dependency-checks': dependencyChecks,
  'no-cycle': noCycle,
  'no-duplicates': noDuplicates,
  'no-extraneous-dependencies': noExtraneousDependencies,
  'no-named-as-default': noNamedAsDefault,
  'no-named-as-default-member': noNamedAsDefaultMember,
  'no-private-subpath': noPrivateSubpath,
  'no-restricted-paths': noRestrictedPaths,
  'no-unresolved-exports': noUnresolvedExports,
  'no-unresolved-names': noUnresolvedNames,
  'no-unsafe-cycle': noUnsafeCycle,
  'no-unused-modules': noUnusedModules,
  'require-js-extension': requireJsExtension,
  'require-json-attribute': requireJsonAttribute,
  'valid-module-syntax': validModuleSyntax,
  'valid-package-exports': validPackageExports,
}

function createRules(): Plugin['rules'] {
  const session = new Session()
  const rules = Object.entries(definitions).map(([name, define]) => {
    const page = new URL(`../docs/rules/${name}.md`, import.meta.url)
    return [name, define(session, page.href)]
  })
  return Object.fromEntries(rules)
}

function createPlugin(): Plugin {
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
  const strict: Linter.Config = {
    ...recommended,
    name: 'resolute/strict',
    rules: {
      ...recommended.rules,
      'resolute/consistent-import-paths': 'error',
      'resolute/no-duplicates': 'error',
      'resolute/no-named-as-default': 'error',
      'resolute/no-named-as-default-member': 'error',
    },
  }
  let packageJson: Linter.Config | undefined
  const plugin: Plugin = {
    meta: { name: manifest.name, version: manifest.version, namespace: 'resolute' },
    rules: createRules(),
    configs: {
      recommended,
      strict,
      // A getter, so that @eslint/json is loaded only for those who use it.
      get packageJson() {
        return (packageJson ??= packageJsonPreset(plugin))
      },
    },
    get default() {
      return plugin
    },
    createResolver,
  }
  recommended.plugins = strict.plugins = { resolute: plugin }
  // Tools that copy or print a plugin should not meet these.
  return Object.defineProperties(plugin, {
    default: { enumerable: false },
    createResolver: { enumerable: false },
  })
}

function packageJsonPreset(plugin: Plugin): Linter.Config {
  return {
    name: 'resolute/package-json',
    files: ['**/package.json'],
    // Under the key `json`, it would clash with a user's own copy of @eslint/json.
    plugins: { resolute: plugin, 'resolute-json': manifestLanguagePlugin() },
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
export type { Plugin, Resolver, ResolverOptions }
