// Modules that are named in ways the collector does not follow. A path found here only ever keeps something alive.
import type { TSESTree } from '@typescript-eslint/utils'
import { firstOf, quietly, unique } from '../../values.js'
import { comment } from '../parsing/comments.js'
import { parseFile } from '../parsing/parse.js'
import { quotedIn } from '../parsing/strings.js'
import { constantString, dottedName, walk, type Node } from '../parsing/tree.js'
import { isRelative } from './specifier.js'

const gap = String.raw`(?:\s|${comment})*`
const dot = String.raw`${gap}\??\.${gap}`
const argument = String.raw`${gap}\((?:\s|\(|${comment})*`

/** Rules out the tree for most files. */
const mayHoldPaths = new RegExp(
  [
    String.raw`\b(?:import|require|require${dot}resolve)${argument}(?:\x60|(?:'[^'\n]*'|"[^"\n]*")${gap}\+)`,
    String.raw`\b(?:require${dot}context|meta${dot}(?:glob|resolve|url|dirname|filename))\b`,
    String.raw`\bregister${argument}['"\x60]\.`,
    '__dirname|__filename|(?:import|require)Mock|jsxImportSource',
  ].join('|'),
)

/** A file name for each language that a text may be in. A component has script blocks and front matter. */
function languagesOf(text: string): string[] {
  return /^\s*(?:<|---|\{[#@])/.test(text) ? ['component.astro'] : ['module.tsx', 'module.ts']
}

/** How the specifiers start that are completed at run time or by a tool. */
export function computedPrefixes(text: string): string[] {
  // A regular expression may run out of stack on a huge gap.
  if (quietly(() => mayHoldPaths.test(text)) === false) return []
  const tree = firstOf(languagesOf(text), (name) => parseFile({ text }, name).tree)
  // A file that does not parse may load whatever it seems to name.
  if (!tree) return quotedIn(text).flatMap((string) => /^\.\.?\/[^*{$]*/.exec(string) ?? [])
  const prefixes = [...tree.text.matchAll(/@jsxImportSource\s+([^\s*]+)/g)].map(([, source = '']) => source)
  walk(tree.program, tree.visitorKeys, (node) => {
    if (node.type === 'ImportExpression') prefixes.push(startOfComputed(node.source))
    else if (node.type === 'CallExpression' || node.type === 'NewExpression') prefixes.push(...namedBy(node))
    else if (isWholeSum(node)) prefixes.push(besideFile(partsOf(node), ''))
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
  const name = nameAt(callee)
  const start = fixedStart(partsOf(first))
  if (name === 'require' || name === 'require.resolve') return [startOfComputed(first)]
  if (loadersOfPaths.has(name)) return [start]
  if (name === 'import.meta.glob') {
    const globs = first.type === 'ArrayExpression' ? first.elements : [first]
    return globs.map((glob) => constantString(glob)?.replace(/^!.*|[*?{[(].*/s, '') ?? '')
  }
  if (name === 'URL')
    return nameAt(second) === 'import.meta.url' && isScriptPath(start) ? [asRelative(start)] : []
  if (/(?:^|\.)register$/.test(name)) return second && start.startsWith('.') ? [start] : []
  return [besideFile(args, '/')]
}

/** The script in `join(__dirname, 'lib', 'a.js')` or `${__dirname}/a.js`. */
function besideFile([first, ...rest]: Part[], separator: string): string {
  const texts = rest.map(textOf)
  const end = texts.findIndex((text) => text === undefined || isScriptPath(text))
  const isBeside = typeof first === 'object' && isOwnFolder(first) && texts[end] !== undefined
  const path = texts.slice(0, end + 1).join(separator)
  return isBeside ? asRelative(path.replace(/^\//, '')) : ''
}

function isOwnFolder(node: Node): boolean {
  if (node.type !== 'CallExpression') return ['__dirname', 'import.meta.dirname'].includes(nameAt(node))
  const [argument] = node.arguments
  const file = argument?.type === 'CallExpression' ? argument.arguments[0] : argument
  return (
    /(?:^|\.)dirname$/.test(nameAt(node.callee)) && /^(?:__filename|import\.meta\.\w+)$/.test(nameAt(file))
  )
}

type Part = Node | string

function isWholeSum({ type, parent }: Node): boolean {
  return (type === 'TemplateLiteral' || type === 'BinaryExpression') && parent?.type !== 'BinaryExpression'
}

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

const nameAt = (node: Node | undefined) => (node && dottedName(node)) ?? ''
const isScriptPath = (text: string) => /\.[cm]?[jt]sx?$/.test(text)
const asRelative = (text: string) => (isRelative(text) ? text : `./${text}`)
