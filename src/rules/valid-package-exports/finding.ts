import type { JsonPath } from '../../lint/json-edit.js'
import { quoted } from '../../lint/wording.js'
import { isObject } from '../../values.js'

export const messages = {
  mixedKeys:
    '{{at}} mixes subpaths with conditions, so Node loads nothing from it. Nest the conditions under ".".',
  invalidKey: '{{at}} can never be imported: {{reason}}.',
  folderMapping: '{{at}} is a folder mapping, which Node no longer reads. Write a pattern with "*".',
  invalidCondition: '{{at}} is not a valid condition: {{reason}}.',
  afterDefault: '{{at}} is never chosen, because "default" comes first and always matches.',
  typesTooLate: '{{at}} comes too late: tsc takes {{shadow}} through "{{earlier}}" first.',
  notAPath: '{{at}} is {{target}}, and Node needs a path here.',
  noDotSlash: '{{at}} is {{target}}, and Node needs it to start with "./".',
  leavesPackage:
    '{{at}} is {{target}}, which Node refuses: a target stays inside the package, without ".", ".." or "node_modules".',
  missingTarget: '{{at}} points to {{target}}, which is {{state}}. {{remedy}}',
  emptyPattern: '{{at}} is the pattern {{target}}, which matches no file.',
  unpublished: '{{at}} points to {{target}}, which {{rule}} leaves out of the published package.',
  unpublishedImport: '{{importer}} loads {{target}}, which {{rule}} leaves out of the published package.',
  wrongType: '{{at}} is {{target}}, which is ignored: it has to be {{expected}}.',
  neverMatched: '{{at}} is never chosen, because {{cause}}.',
  replace: 'Write {{replacement}}.',
  reorder: 'Move it in front of "{{earlier}}".',
}

export type MessageId = keyof typeof messages

/** A fault as plain data. The rule turns its path into a place in the text. */
export interface Finding {
  messageId: MessageId
  path: JsonPath
  part: 'key' | 'value'
  data?: Record<string, string>
  /** A value that is proven right, and one that is only likely. */
  corrected?: string
  guessed?: string
  /** The condition that it has to come before. */
  earlier?: string
}

export function wrongType(path: JsonPath, value: unknown, expected: string): Finding {
  const target = Array.isArray(value) ? 'a list' : isObject(value) ? 'an object' : quoted(value)
  return { messageId: 'wrongType', path, part: 'value', data: { target, expected } }
}
