import type { TSESTree } from '@typescript-eslint/utils'
import { constantString, keyOf, nameOf, type Node } from '../parsing/tree.js'
import { declarationOf } from './bindings.js'
import { isRelative } from './specifier.js'

/** The path in `new URL('./a.js', import.meta.url)`, where that is handed to something that runs it. */
export function workerSource(url: TSESTree.NewExpression): Node | undefined {
  const [source, base] = url.arguments
  const isOwnUrl =
    base?.type === 'MemberExpression' && base.object.type === 'MetaProperty' && keyOf(base) === 'url'
  if (nameOf(url.callee) !== 'URL' || !isOwnUrl || !isRelative(constantString(source) ?? '')) return undefined
  const call = callTaking(url)
  if (!call) return undefined
  const name = calleeName(call) ?? ''
  const isServiceWorker =
    name === 'register' &&
    call.callee.type === 'MemberExpression' &&
    call.callee.object.type === 'MemberExpression' &&
    keyOf(call.callee.object) === 'serviceWorker'
  return isServiceWorker || /^(?:Worker|SharedWorker|addModule|fork)$/.test(name) ? source : undefined
}

/** Whether the URL goes to Node's own `Worker` or `fork`, which complete its path as `node ./a` does. */
export function startsNodeProgram(url: Node): boolean {
  const call = callTaking(url)
  if (!call) return false
  const name = calleeName(call)
  const isGlobal = nameOf(call.callee) === 'Worker' && !declarationOf('Worker', call.callee)
  return name === 'fork' || (name === 'Worker' && !isGlobal)
}

function callTaking(url: Node): TSESTree.CallExpression | TSESTree.NewExpression | undefined {
  const { parent } = url
  const isConverted =
    (parent?.type === 'MemberExpression' && keyOf(parent) === 'href') ||
    (parent?.type === 'CallExpression' && calleeName(parent) === 'fileURLToPath')
  const argument = isConverted ? parent : url
  const call = argument.parent
  const isCall = call?.type === 'NewExpression' || call?.type === 'CallExpression'
  return isCall && call.arguments[0] === argument ? call : undefined
}

function calleeName({ callee }: TSESTree.CallExpression | TSESTree.NewExpression): string | undefined {
  if (callee.type === 'MemberExpression') return keyOf(callee)
  const name = nameOf(callee)
  const declared = name === undefined ? undefined : declarationOf(name, callee)
  return declared?.parent.type === 'ImportSpecifier' ? nameOf(declared.parent.imported) : name
}
