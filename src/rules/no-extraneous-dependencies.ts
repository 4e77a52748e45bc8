import { defineRule } from '../lint/define-rule.js'
import { onManifest } from '../lint/on-manifest.js'
import { checkManifest } from './no-extraneous-dependencies/in-manifest.js'
import { checkSource } from './no-extraneous-dependencies/in-source.js'
import {
  defaults,
  messages,
  schema,
  type MessageId,
  type Options,
} from './no-extraneous-dependencies/options.js'

export default defineRule<Options, MessageId>({
  meta: {
    type: 'problem',
    docs: { description: 'Disallow imports of packages that package.json does not declare' },
    fixable: 'code',
    hasSuggestions: true,
    schema,
    defaultOptions: [defaults],
    messages,
  },

  create: (context, options, session) => ({
    Program: () => checkSource(context, options, session.sourceOf(context)),
    ...onManifest(context, session, (file) => checkManifest(context, options, file)),
  }),
})
