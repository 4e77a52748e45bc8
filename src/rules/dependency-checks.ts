import { nameMatcher, pathMatcher } from '../disk/glob.js'
import { scanPackage, type PackageImport, type PackageScan } from '../graph/dependencies/package-scan.js'
import { unusedDependencies } from '../graph/dependencies/unused-dependencies.js'
import { defineRule, flag, optionsSchema, stringList } from '../lint/define-rule.js'
import { declareDependencies } from '../lint/dependency-edit.js'
import { removeProperty } from '../lint/json-edit.js'
import type { LintedManifest } from '../lint/linted-manifest.js'
import { onManifest } from '../lint/on-manifest.js'
import { quoted, shortPath } from '../lint/wording.js'
import { awaitsOwnInstall } from '../packages/installation.js'
import { installedManifest } from '../packages/locate.js'
import { workspaceOf } from '../packages/workspace.js'
import { isRealPackage } from '../routes/roles.js'
import { mismatchedDependencies } from './dependency-checks/mismatched.js'
import { missingDependencies, transitiveImports } from './dependency-checks/missing.js'

interface Options {
  buildTargets?: string[]
  checkMissingDependencies: boolean
  checkObsoleteDependencies: boolean
  checkVersionMismatches: boolean
  enclosingPackages: boolean
  ignoredDependencies: string[]
  ignoredFiles: string[]
  includeTransitiveDependencies: boolean
  useLocalPathsForWorkspaceDependencies: boolean
  peerDepsVersionStrategy: 'installed' | 'workspace'
  runtimeHelpers: string[]
}

const messages = {
  missing:
    '{{importer}} loads {{name}}, which is not installed for the users of this package. Add it to dependencies as {{range}}.',
  misplaced:
    '{{importer}} loads {{name}}, which is not installed for the users of this package. Move it from devDependencies to dependencies.',
  obsolete: 'Nothing uses {{name}}. Remove it, or list it in the option "ignoredDependencies".',
  mismatch:
    '{{name}} is installed at {{version}}, which does not satisfy {{versions}}. Install again, or change the range.',
  remove: 'Remove {{name}}.',
  changeRange: 'Change the range to {{range}}.',
}

export default defineRule<Options, keyof typeof messages>({
  meta: {
    type: 'problem',
    docs: { description: "Require a package's dependencies to match what its production code loads" },
    fixable: 'code',
    hasSuggestions: true,
    schema: optionsSchema({
      buildTargets: stringList("Accepted so that a config for Nx's rule carries over. It has no effect."),
      checkMissingDependencies: flag(
        'Report a package that production code loads and that is not installed for users.',
      ),
      checkObsoleteDependencies: flag('Report a production dependency that nothing uses.'),
      checkVersionMismatches: flag('Report an installed version that is outside its range.'),
      enclosingPackages: flag(
        'In a private package, count what the workspace root or an enclosing package declares.',
      ),
      ignoredDependencies: stringList('Package names, or globs of them, to leave alone.'),
      ignoredFiles: stringList(
        'Globs of files whose imports do not count. May start with `{projectRoot}` or `{workspaceRoot}`.',
      ),
      includeTransitiveDependencies: flag('Also require what the workspace packages that it imports load.'),
      useLocalPathsForWorkspaceDependencies: flag('Declare a workspace package with a `file:` path.'),
      peerDepsVersionStrategy: {
        type: 'string',
        enum: ['installed', 'workspace'],
        description:
          'With `workspace`, the range offered for a peer that is a workspace package is `workspace:*`.',
      },
      runtimeHelpers: stringList('Packages that the build adds imports of, such as `@swc/helpers`.'),
    }),
    defaultOptions: [
      {
        checkMissingDependencies: true,
        checkObsoleteDependencies: true,
        checkVersionMismatches: true,
        enclosingPackages: true,
        ignoredDependencies: [],
        ignoredFiles: [],
        includeTransitiveDependencies: false,
        useLocalPathsForWorkspaceDependencies: false,
        peerDepsVersionStrategy: 'installed',
        runtimeHelpers: [],
      },
    ],
    messages,
  },

  create(context, options, session) {
    const isReported = (file: LintedManifest, name: string) =>
      !nameMatcher([...options.ignoredDependencies, ...file.settings.coreModules])(name) && file.claim(name)

    function reportMissing(file: LintedManifest, imports: PackageImport[]) {
      const missing = missingDependencies(file, imports, options).filter(({ name }) => isReported(file, name))
      const isDoubtful = workspaceOf(file.disk, file.manifest.directory)?.problem !== undefined
      // Each report carries the fix for all: ESLint stops after ten passes, and edits to one list conflict.
      const fix = isDoubtful ? null : file.rewrite((text) => declareDependencies(text, missing))
      for (const { name, importer, range, from } of missing) {
        const loader = importer === file.path ? 'The build output' : shortPath(file, importer)
        context.report({
          loc: file.locate('key', ['devDependencies', name], ['dependencies'], ['name']),
          messageId: from ? 'misplaced' : 'missing',
          data: { name: quoted(name), importer: loader, range: quoted(range) },
          fix,
        })
      }
    }

    function reportObsolete(file: LintedManifest, scan: PackageScan, imports: PackageImport[]) {
      for (const name of unusedDependencies(
        file.environment,
        file.manifest,
        scan,
        imports.map((use) => use.name),
      )) {
        if (!isReported(file, name)) continue
        const data = { name: quoted(name) }
        const fix = file.rewrite((text) => removeProperty(text, ['dependencies', name]))
        context.report({
          loc: file.locate('key', ['dependencies', name]),
          messageId: 'obsolete',
          data,
          suggest: [{ messageId: 'remove', data, fix }],
        })
      }
    }

    function reportMismatched(file: LintedManifest) {
      for (const { name, section, versions, version, replacement } of mismatchedDependencies(
        file,
        options.peerDepsVersionStrategy,
      )) {
        if (!isReported(file, name)) continue
        context.report({
          loc: file.locate('value', [section, name]),
          messageId: 'mismatch',
          data: { name: quoted(name), version, versions: quoted(versions) },
          suggest:
            replacement === undefined
              ? []
              : [
                  {
                    messageId: 'changeRange',
                    data: { range: quoted(replacement) },
                    fix: file.replaceString([section, name], replacement),
                  },
                ],
        })
      }
    }

    function check(file: LintedManifest) {
      if (!isRealPackage(file.disk, file.manifest)) return
      if (options.checkMissingDependencies || options.checkObsoleteDependencies) {
        const scan = scanPackage(
          file.environment,
          file.manifest,
          ignoredFileMatcher(file, options.ignoredFiles, context.cwd),
        )
        const imports = [
          ...scan.imports,
          ...(options.includeTransitiveDependencies
            ? transitiveImports(file.environment, file.manifest, scan.imports)
            : []),
          ...options.runtimeHelpers.map((name) => helperImport(file, name)),
        ]
        if (options.checkMissingDependencies) reportMissing(file, imports)
        if (options.checkObsoleteDependencies) reportObsolete(file, scan, imports)
      }
      if (options.checkVersionMismatches && !awaitsOwnInstall(file.disk, file.manifest))
        reportMismatched(file)
    }

    // An undeclared package is no-extraneous-dependencies' to report, unless this rule would write another range.
    return onManifest(
      context,
      session,
      check,
      options.useLocalPathsForWorkspaceDependencies ? 'first' : 'last',
    )
  },
})

function helperImport({ disk, manifest, path }: LintedManifest, name: string): PackageImport {
  return {
    name,
    installed: installedManifest(disk, manifest.directory, name),
    importer: path,
    purpose: 'shipped',
    survival: () => 'kept',
  }
}

/** A pattern without one of Nx's tokens may be written from either root. */
function ignoredFileMatcher({ disk, manifest }: LintedManifest, patterns: string[], cwd: string) {
  const below = (root: string, token: string, otherToken: string) =>
    pathMatcher(
      root,
      patterns
        .filter((pattern) => !pattern.includes(otherToken))
        .map((pattern) => pattern.replace(`${token}/`, '')),
    )
  const inProject = below(manifest.directory, '{projectRoot}', '{workspaceRoot}')
  const inWorkspace = below(
    workspaceOf(disk, manifest.directory)?.directory ?? disk.canonical(cwd),
    '{workspaceRoot}',
    '{projectRoot}',
  )
  return (file: string) => inProject(file) || inWorkspace(file)
}
