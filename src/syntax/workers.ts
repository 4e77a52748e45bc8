import type { TSESTree } from '@typescript-eslint/utils'
import { declarationOf } from './bindings.js'
import { isRelative } from './specifier.js'
import { constantString, keyOf, nameOf, type Node } from './tree.js'

/** The path in `new URL('./a.js', import.meta.url)`, where that is handed to something that runs it. */
export function workerSource(url: TSESTree.NewExpression): Node | undefined {
  const [source, base] = url.arguments
  const isOwnUrl =
    base?.type === 'MemberExpression' && base.object.type === 'MetaProperty' && keyOf(base) === 'url'
  if (nameOf(url.callee) !== 'URL' || !isOwnUrl || !isRelative(constantString(source) ?? '')) return undefined
  const isConverted = (node: Node) =>
    (node.type === 'MemberExpression' && keyOf(node) === 'href') ||
    (node.type === 'CallExpression' && calleeName(node) === 'fileURLToPath')
  const argument = isConverted(url.parent) ? url.parent : url
  const call = argument.parent
  if ((call?.type !== 'NewExpression' && call?.type !== 'CallExpression') || call.arguments[0] !== argument)
    return undefined
  const name = calleeName(call) ?? ''
  const isServiceWorker =
    name === 'register' &&
    call.callee.type === 'MemberExpression' &&
    call.callee.object.type === 'MemberExpression' &&
    keyOf(call.callee.object) === 'serviceWorker'
  return isServiceWorker || /^(?:Worker|SharedWorker|addModule|fork)$/.test(name) ? source : undefined
}

function calleeName({ callee }: TSESTree.CallExpression | TSESTree.NewExpression): string | undefined {
  if (callee.type === 'MemberExpression') return keyOf(callee)
  const name = nameOf(callee)
  const declared = name === undefined ? undefined : declarationOf(name, callee)
  return declared?.parent.type === 'ImportSpecifier' ? nameOf(declared.parent.imported) : name
}
