import { nameMatcher } from '../disk/glob.js'
import { isInstalled, relativePosix } from '../disk/paths.js'
import { isBundled } from '../graph/dependencies/inlining.js'
import { loadErrorOf } from '../graph/modules/load-errors.js'
import { isTrueOfEveryRoute } from '../graph/reach/every-route.js'
import { defineRule, flag, optionsSchema, stringList } from '../lint/define-rule.js'
import { fixSpecifier } from '../lint/fix-specifier.js'
import type { Import } from '../lint/import.js'
import type { LintedFile } from '../lint/linted-file.js'
import { quoted, quotedList } from '../lint/wording.js'
import { declares, packageOf, type Manifest } from '../packages/manifest.js'
import { specifierFor } from '../packages/names.js'
import { nearestPublicSpecifiers, publicSpecifierOf } from '../resolver/explain/public-specifier.js'
import { isDevelopmentFile, isDevelopmentPackage } from '../routes/roles.js'
import { bundlerOf } from '../routes/route.js'
import { nodeRuntime } from '../steps/step.js'

interface Trespass {
  messageId: 'hidden' | 'bypassed'
  name: string
  manifest: Manifest
  target: string
}

export default defineRule<{ allow: string[]; allowInDevelopment: boolean }, Trespass['messageId']>({
  meta: {
    type: 'problem',
    docs: { description: "Disallow imports of files that a package's `exports` does not offer" },
    fixable: 'code',
    schema: optionsSchema({
      allow: stringList('Package names or specifiers to allow, as written or as globs.'),
      allowInDevelopment: flag(
        'Let tests, scripts, configs, examples and bundled code use a path to a file that a workspace package does not export.',
      ),
    }),
    defaultOptions: [{ allow: [], allowInDevelopment: false }],
    messages: {
      hidden: '{{specifier}} is private: the "exports" of {{name}} hide it. {{remedy}}',
      bypassed:
        '{{specifier}} bypasses the "exports" of {{name}}, so it breaks when that package is published or moves the file. {{remedy}}',
    },
  },

  create(context, { allow, allowInDevelopment }, session) {
    return {
      Program() {
        const file = session.sourceOf(context)
        for (const entry of file.imports) {
          const trespass = trespassOf(entry)
          if (!trespass || (entry.isIndirect && trespass.messageId === 'bypassed')) continue
          const { messageId, name, manifest, target } = trespass
          const { specifier, source } = entry.reference
          const subpath = `./${relativePosix(manifest.directory, target)}`
          if ([specifier, name, specifierFor(name, subpath)].some(nameMatcher(allow))) continue

          const replacement =
            loadErrorOf(entry.importer, file.path, entry.request, target) && !entry.request.isTypeOnly
              ? undefined
              : publicSpecifierOf(entry.importer, entry.request, name, manifest, target)
          if (entry.isOptional && messageId === 'hidden' && replacement === undefined) continue
          const isUndeclared = messageId === 'bypassed' && needsDeclaring(file, name)
          const isFixed =
            replacement !== undefined && !isUndeclared && file.mayRewrite(entry, replacement, target)
          const isSibling = messageId === 'bypassed' && !isInstalled(target)
          if (
            allowInDevelopment &&
            isSibling &&
            !isFixed &&
            (isForDevelopment(file) || isAlwaysBundled(file))
          )
            continue
          const nearest = nearestPublicSpecifiers(name, manifest, subpath)
          let remedy =
            nearest.length > 0
              ? `The nearest public ${nearest.length > 1 ? 'subpaths are' : 'subpath is'} ${quotedList(nearest, 'and')}.`
              : 'It exports nothing.'
          if (replacement !== undefined)
            remedy = `${isUndeclared ? 'Declare the package and write' : 'Write'} ${quoted(entry.written(replacement))}, which is the same file.`
          entry.isPathReported = true
          context.report({
            node: source,
            messageId,
            data: { specifier: quoted(specifier), name: quoted(name), remedy },
            fix: isFixed ? fixSpecifier(file, entry, replacement) : null,
          })
        }
      },
    }
  },
})

function isForDevelopment({ disk, importer, path }: LintedFile): boolean {
  const own = packageOf(disk, importer.directory)
  return own !== undefined && (isDevelopmentFile(own, path) || isDevelopmentPackage(disk, own))
}

/** A path that every route copies into a bundle cannot break for those who install it. */
function isAlwaysBundled({ importer, path }: LintedFile): boolean {
  return (
    isTrueOfEveryRoute(
      importer,
      path,
      ({ route }) => route.runtime !== nodeRuntime || bundlerOf(route) !== undefined,
    ) &&
    isBundled(importer.disk, packageOf(importer.disk, importer.directory)?.directory ?? importer.directory)
  )
}

/** A path needs no declaration. The name that would replace it does. */
function needsDeclaring({ disk, importer }: LintedFile, name: string): boolean {
  const own = packageOf(disk, importer.directory)
  return own !== undefined && !declares(own, name)
}

function trespassOf({ verdict }: Import): Trespass | undefined {
  if (verdict.type === 'hidden')
    return {
      messageId: 'hidden',
      name: verdict.package.name,
      manifest: verdict.manifest,
      target: verdict.file,
    }
  return verdict.bypassed && 'file' in verdict
    ? { messageId: 'bypassed', ...verdict.bypassed, target: verdict.file }
    : undefined
}
