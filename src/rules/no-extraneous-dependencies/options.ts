import type { JSONSchema } from '@typescript-eslint/utils'
import { flag, optionsSchema, stringList } from '../../lint/define-rule.js'
import type { Section } from '../../packages/declarations.js'

export type Options = Record<Exclude<Section, 'dependencies'>, boolean | string[]> & {
  packageDir?: string | string[]
  enclosingPackages: boolean
  includeInternal: boolean
  includeTypes: boolean
  whitelist: string[]
  transitiveDependencies?: Record<string, string[]>
}

export const defaults: Options = {
  devDependencies: true,
  optionalDependencies: true,
  peerDependencies: true,
  bundledDependencies: true,
  enclosingPackages: true,
  includeInternal: false,
  includeTypes: false,
  whitelist: [],
}

const strings: JSONSchema.JSONSchema4 = { type: 'array', items: { type: 'string' } }
const allowance = (section: Section): JSONSchema.JSONSchema4 => ({
  type: ['boolean', 'array'],
  items: { type: 'string' },
  description: `Allow packages from \`${section}\`: everywhere, nowhere, or in the files that these globs match.`,
})

export const schema = optionsSchema({
  devDependencies: allowance('devDependencies'),
  optionalDependencies: allowance('optionalDependencies'),
  peerDependencies: allowance('peerDependencies'),
  bundledDependencies: allowance('bundledDependencies'),
  packageDir: {
    type: ['string', 'array'],
    items: { type: 'string' },
    description: 'Folders whose package.json is merged with the closest one.',
  },
  enclosingPackages: flag(
    'Count what the workspace root or an enclosing package declares, except for the production code of a published package.',
  ),
  includeInternal: flag('Also check aliases that look like package names.'),
  includeTypes: flag('Also check imports of types.'),
  whitelist: stringList('Package names, or globs of them, that need no declaration.'),
  transitiveDependencies: {
    type: 'object',
    additionalProperties: strings,
    description: 'Metapackages, each with the packages that declaring it provides.',
  },
})

export const messages = {
  undeclared: '{{name}} is not declared in {{manifest}}. {{remedy}}',
  wrongSection:
    '{{name}} is declared only in {{section}}, and the options of this rule do not allow that section here. {{remedy}}',
  missing: '{{importer}} imports {{name}}, which is not declared. Add it to {{section}} as {{range}}.',
  unplaced:
    '{{importer}} imports {{name}}, which is not declared. Add {{range}} to dependencies if that file runs in production, and otherwise to devDependencies.',
  peerOfPeer:
    '{{importer}} imports {{name}}, which is not declared. Add it to peerDependencies: one of your peer dependencies lists it there, and both need the same copy.',
  declare: 'Add it to {{section}}.',
  unreadable: 'Cannot tell whether {{name}} is declared: {{problem}}.',
}

export type MessageId = keyof typeof messages
