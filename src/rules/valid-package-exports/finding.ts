import type { JsonPath } from '../../lint/json-edit.js'
import { quoted } from '../../lint/wording.js'
import { isObject } from '../../values.js'

export const messages = {
  mixedKeys:
    '{{at}} mixes subpaths with conditions, so Node loads nothing from it. Nest the conditions under ".".',
  invalidKey: '{{at}} can never be imported: {{reason}}. Correct the key.',
  folderMapping: '{{at}} is a folder mapping, which Node no longer reads. Write a pattern with "*".',
  invalidCondition: '{{at}} is not a valid condition: {{reason}}. Correct the key.',
  afterDefault:
    '{{at}} is never chosen, because "default" comes first and always matches. Put "default" last.',
  typesTooLate:
    '{{at}} is never read, because tsc finds {{shadow}} under "{{earlier}}" first. Move it to the top.',
  notAPath: '{{at}} is {{target}}, and Node needs a path here.',
  noDotSlash: '{{at}} is {{target}}, and Node needs it to start with "./".',
  leavesPackage:
    '{{at}} is {{target}}, which Node refuses: a target stays inside the package, without ".", ".." or "node_modules".',
  missingTarget: '{{at}} points to {{target}}, which is {{state}}. {{remedy}}',
  emptyPattern: '{{at}} is the pattern {{target}}, which matches no file. Correct it, or build the package.',
  unpublished:
    '{{at}} points to {{target}}, which {{rule}} leaves out of the published package. Include the file.',
  unpublishedImport:
    '{{importer}} loads {{target}}, which {{rule}} leaves out of the published package. Include the file.',
  missingImport:
    '{{importer}} loads {{specifier}}, which is missing. Build the package again, or make the build write that file.',
  incompleteImport:
    '{{importer}} imports {{specifier}}, and Node adds no extension or index in an ES module. Make the build write the whole path to {{target}}.',
  undeliveredImport:
    '{{importer}} loads {{name}}, which is {{state}}, so it is not installed for the users of this package. Declare it as a dependency or peer, or bundle it.',
  localDependency:
    '{{at}} is {{target}}, a folder that the users of this package do not have. Write a version range before you publish.',
  hiddenTypes:
    'tsc ignores {{at}} because of "exports", and finds no declarations for {{script}} under {{kind}}. Add a "types" condition before it, such as {{target}}.',
  moduleAsCommonJs:
    '{{target}} uses {{syntax}}, but Node loads it as CommonJS because {{reason}}. Build it as CommonJS, or name it .mjs.',
  commonJsAsModule:
    '{{target}} uses {{variable}}, but Node loads it as an ES module because {{reason}}. Build it without CommonJS variables, or as a .cjs file.',
  undeclaredModule:
    '{{target}} is an ES module, which Node before 20.19 and 22.7 takes for CommonJS, and "engines" allows those. Name it .mjs, or set "type": "module" for its folder.',
  requiredModule:
    '{{at}} is the ES module {{target}}, which Node before 20.19 and 22.12 cannot require, and "engines" allows those. Point it to a CommonJS build, or raise "engines".',
  noShebang:
    '{{at}} points to {{target}}, which has no shebang, so the shell runs it as a shell script. Start it with "#!/usr/bin/env node".',
  windowsShebang:
    '{{at}} points to {{target}}, whose shebang ends in CRLF, so Linux and macOS do not find the interpreter. Save it with LF line endings.',
  typeScriptCommand:
    '{{at}} points to {{target}}, and Node runs no TypeScript inside node_modules. Point it to the built JavaScript.',
  wrongType: '{{at}} is {{target}}, which is ignored: it has to be {{expected}}.',
  neverMatched: '{{at}} is never chosen, because {{cause}}. Move it or remove it.',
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
  /** Of the findings with the same cause, only the first is reported. */
  cause?: string
  /** The package that it is about, which another rule may have reported. */
  dependency?: string
}

/** What is wrong with a published file, before it is traced to a place in package.json. */
export interface Fault extends Pick<Finding, 'messageId' | 'data' | 'cause' | 'dependency'> {
  /** Bundlers accept it. */
  isOnlyOnNode?: boolean
}

export function wrongType(path: JsonPath, value: unknown, expected: string): Finding {
  const target = Array.isArray(value) ? 'a list' : isObject(value) ? 'an object' : quoted(value)
  return { messageId: 'wrongType', path, part: 'value', data: { target, expected } }
}
