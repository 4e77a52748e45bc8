// The exports whose value may change once their module has loaded.
import type { FileText } from '../../disk/text.js'
import { isExportsObject, requiredBy } from '../exports/commonjs.js'
import { declarationOf, isReference, topLevelDeclarations } from '../imports/bindings.js'
import { parseFile } from '../parsing/parse.js'
import {
  constantString,
  dottedName,
  isWritten,
  keyOf,
  unwrapped,
  walk,
  type Node,
  type Tree,
} from '../parsing/tree.js'
import { timingOf } from './timing.js'

export interface LateChange {
  /** The module whose export changes. Nothing for the file's own exports and variables. */
  specifier?: string
  /** `*` where the key is computed, and `module.exports` for the object as a whole. */
  name: string
}

export function readLateChanges(content: FileText, file: string): LateChange[] {
  const { tree } = parseFile(content, file)
  return tree ? lateChangesIn(tree) : []
}

export function lateChangesIn({ program, visitorKeys }: Tree): LateChange[] {
  const changes: LateChange[] = []
  const isLate = (node: Node) => timingOf(node) === 'later'
  const change = (object: Node, names: string[]) => {
    const specifier = moduleHeldBy(unwrapped(object))
    if (specifier !== undefined || (isExportsObject(object) && isLate(object)))
      changes.push(...names.map((name) => ({ specifier, name })))
  }
  walk(program, visitorKeys, (node) => {
    if (node.type === 'CallExpression') {
      const [object, key] = node.arguments
      if (object && key && patchers.test(dottedName(node.callee) ?? '')) change(object, keysIn(key))
    } else if (node.type === 'MemberExpression' && isWritten(node)) {
      if (isExportsObject(node) && isLate(node)) changes.push({ name: 'module.exports' })
      else change(node.object, [keyOf(node) ?? '*'])
    } else if (node.type === 'Identifier' && isWritten(node) && isReference(node) && isLate(node)) {
      const declared = topLevelDeclarations(program).get(node.name)
      if (declared && declarationOf(node.name, node) === declared) changes.push({ name: node.name })
    }
  })
  return changes
}

/** Functions that take an object, and then a key of it to replace or an object to copy onto it. */
const patchers = /(?:^|\.)(?:assign|definePropert(?:y|ies)|set|method|stub|spy|spyOn|replace|wrap)$/

function keysIn(node: Node): string[] {
  if (node.type !== 'ObjectExpression') return [constantString(node) ?? '*']
  return node.properties.map((each) => (each.type === 'Property' ? keyOf(each) : undefined) ?? '*')
}

/** The specifier of the module that an expression is as a whole. */
function moduleHeldBy(node: Node): string | undefined {
  if (node.type !== 'Identifier') return requiredBy(node)
  const holder = declarationOf(node.name, node)?.parent
  if (holder?.type === 'VariableDeclarator') return requiredBy(holder.init)
  return holder?.type === 'ImportDefaultSpecifier' ? holder.parent.source.value : undefined
}
