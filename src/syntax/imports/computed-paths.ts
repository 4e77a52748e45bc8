// Modules that are named in ways the collector does not follow. A path found here only ever keeps something alive.
import type { TSESTree } from '@typescript-eslint/utils'
import { firstOf, unique } from '../../values.js'
import { parseFile } from '../parsing/parse.js'
import { constantString, keyOf, walk, type Node } from '../parsing/tree.js'

/** Rules out the tree for most files. A `/` may start a comment, behind which anything can follow. */
const mayHoldPaths =
  /\b(?:import|require)\s*(?:\/|\((?!\s*['"][^'"\n]*['"]\s*\)))|\brequire\s*\.|\bmeta\s*(?:\/|\.(?!env|hot))|\bregister\s*(?:\/|\(\s*(?:\/|['"`]\.))|__dirname|__filename|(?:import|require)Mock|jsxImportSource/

/** A name for each language that the text may be in. The last has script blocks and front matter. */
const languages = ['module.tsx', 'module.ts', 'component.astro']

/** How the specifiers start that are completed at run time or by a tool. */
export function computedPrefixes(text: string): string[] {
  if (!mayHoldPaths.test(text)) return []
  const tree = firstOf(languages, (name) => parseFile({ text }, name).tree)
  if (!tree) return []
  const prefixes = [...tree.text.matchAll(/@jsxImportSource\s+([^\s*]+)/g)].map(([, source = '']) => source)
  walk(tree.program, tree.visitorKeys, (node) => {
    if (node.type === 'ImportExpression') prefixes.push(startOfComputed(node.source))
    else if (node.type === 'CallExpression' || node.type === 'NewExpression') prefixes.push(...namedBy(node))
    else if (node.type === 'TemplateLiteral' || node.type === 'BinaryExpression')
      prefixes.push(besideFile(partsOf(node), ''))
  })
  return unique(prefixes).filter((prefix) => prefix !== '')
}

const loadersOfPaths = new Set([
  'require.context',
  'import.meta.resolve',
  'vi.importMock',
  'jest.requireMock',
])

function namedBy({ callee, arguments: args }: TSESTree.CallExpression | TSESTree.NewExpression): string[] {
  const [first, second] = args
  if (!first) return []
  const name = dottedName(callee)
  const start = fixedStart(partsOf(first))
  if (name === 'require' || name === 'require.resolve') return [startOfComputed(first)]
  if (loadersOfPaths.has(name)) return [start]
  if (name === 'import.meta.glob') {
    const globs = first.type === 'ArrayExpression' ? first.elements : [first]
    return globs.map((glob) => constantString(glob)?.replace(/^!.*|[*?{[(].*/s, '') ?? '')
  }
  if (name === 'URL')
    return dottedName(second) === 'import.meta.url' && isScriptPath(start) ? [asRelative(start)] : []
  if (/(?:^|\.)register$/.test(name)) return second && start.startsWith('.') ? [start] : []
  return [besideFile(args, '/')]
}

/** The script in `join(__dirname, 'lib', 'a.js')` or `${__dirname}/a.js`. */
function besideFile([first, ...rest]: Part[], separator: string): string {
  const texts = rest.map(textOf)
  const end = texts.findIndex((text) => text === undefined || isScriptPath(text))
  const isBeside = typeof first === 'object' && isOwnFolder(first) && texts[end] !== undefined
  return isBeside
    ? asRelative(
        texts
          .slice(0, end + 1)
          .join(separator)
          .replace(/^\//, ''),
      )
    : ''
}

function isOwnFolder(node: Node): boolean {
  if (node.type !== 'CallExpression') return ['__dirname', 'import.meta.dirname'].includes(dottedName(node))
  const [argument] = node.arguments
  const file = argument?.type === 'CallExpression' ? argument.arguments[0] : argument
  return (
    /(?:^|\.)dirname$/.test(dottedName(node.callee)) &&
    /^(?:__filename|import\.meta\.\w+)$/.test(dottedName(file))
  )
}

type Part = Node | string

/** The pieces of a template or a sum of strings. */
function partsOf(whole: Node): Part[] {
  const reversed: Part[] = []
  let node = whole
  for (; node.type === 'BinaryExpression' && node.operator === '+'; node = node.left)
    reversed.push(node.right)
  if (node.type !== 'TemplateLiteral') return [node, ...reversed.reverse()]
  const { quasis, expressions } = node
  const parts = quasis.flatMap(({ value }, index) => [value.cooked ?? '', expressions[index] ?? ''])
  return [...parts.filter((part) => part !== ''), ...reversed.reverse()]
}

const textOf = (part: Part) => (typeof part === 'string' ? part : constantString(part))

function fixedStart(parts: Part[]): string {
  const texts = parts.map(textOf)
  return texts.slice(0, texts.includes(undefined) ? texts.indexOf(undefined) : undefined).join('')
}

/** A constant specifier is left to the collector. */
function startOfComputed(source: Node): string {
  return constantString(source) === undefined ? fixedStart(partsOf(source)) : ''
}

function dottedName(node: Node | undefined): string {
  if (node?.type === 'MetaProperty') return `${node.meta.name}.${node.property.name}`
  if (node?.type !== 'MemberExpression') return node?.type === 'Identifier' ? node.name : ''
  return `${node.object.type === 'MemberExpression' ? '' : dottedName(node.object)}.${keyOf(node)}`
}

const isScriptPath = (text: string) => /\.[cm]?[jt]sx?$/.test(text)
const asRelative = (text: string) => (text.startsWith('.') ? text : `./${text}`)
