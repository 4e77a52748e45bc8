import type { TSESTree } from '@typescript-eslint/utils'
import { isComponent, isDeclaration, isTypeScript } from '../../disk/extensions.js'
import { lineAt, type FileProblem, type FileText } from '../../disk/text.js'
import { oxcParser } from '../../libraries.js'
import { complexityFault } from './complexity.js'
import { nodesIn, walk, type Node, type Tree } from './tree.js'

type Parsed = { tree: Tree; commentRanges: TSESTree.Range[] } | { tree: undefined; problem: FileProblem }

const scriptBlocks =
  /<!--[^]*?(?:-->|$)|<script\b((?:[^>"']|"[^"]*"|'[^']*')*?)(?:\/>|>([^]*?)(?:<\/script\s*>|$))/gi

/** Parses a file that is not being linted. */
export function parseFile(content: FileText, file: string): Parsed {
  const { result, text, problem } = runParser(content, file)
  if (!result) return { tree: undefined, problem }
  const { visitorKeys } = oxcParser()
  const program = result.program as unknown as TSESTree.Program
  walk(program, visitorKeys, (node, parent) => {
    const { start, end } = node as unknown as { start: number; end: number }
    node.parent = parent
    node.range = [start, end]
  })
  const commentRanges = result.comments.map(({ start, end }): TSESTree.Range => [start, end])
  return { tree: { program, text, visitorKeys }, commentRanges }
}

/** Why a file has no tree. It takes a fifth of the time of building one. */
export function syntaxProblem(content: FileText, file: string): FileProblem | undefined {
  return runParser(content, file).problem
}

function runParser(content: FileText, file: string) {
  if (content.text === undefined) return { problem: content.problem }
  const text = isComponent(file) ? scriptsOf(content.text, file) : content.text
  const fault = complexityFault(text)
  if (fault !== undefined) return { problem: { file, reason: fault } }

  const lang = languageOf(file, content.text)
  const parseAs = (sourceType: 'module' | 'commonjs') =>
    oxcParser().parseSync(file, text, { lang, sourceType, preserveParens: false })
  const asModule = parseAs('module')
  const result = asModule.errors.length === 0 ? asModule : parseAs('commonjs')
  if (result.errors.length === 0) return { result, text }
  const [error] = asModule.errors
  const line = lineAt(text, error?.labels[0]?.start ?? 0)
  return { problem: { file, reason: `does not parse (${error?.message} on line ${line})` } }
}

/** Whether any node of a file passes a test. A text without `hint` has none, and is not parsed. */
export function hasNode(
  content: FileText,
  file: string,
  hint: RegExp,
  test: (node: Node) => boolean,
): boolean {
  const tree = hint.test(content.text ?? '') ? parseFile(content, file).tree : undefined
  return tree !== undefined && nodesIn(tree, tree.program, test).length > 0
}

/** The `lang` of each script block of a component. */
export function scriptLanguagesOf(text: string): string[] {
  return [...text.matchAll(scriptBlocks)].flatMap(
    ([, attributes = '']) => /\blang\s*=\s*["']?(\w+)/.exec(attributes)?.[1] ?? [],
  )
}

function languageOf(file: string, text: string) {
  if (isComponent(file)) return scriptLanguagesOf(text).some((lang) => /^[jt]sx$/.test(lang)) ? 'tsx' : 'ts'
  if (isDeclaration(file)) return 'dts'
  return file.endsWith('.tsx') ? 'tsx' : isTypeScript(file) ? 'ts' : 'jsx'
}

/** The script blocks of a .vue, .svelte or .astro file, and Astro's front matter. */
function scriptsOf(text: string, file: string): string {
  const frontMatter = file.endsWith('.astro') ? /^\s*---\r?\n([^]*?)^---/m.exec(text) : null
  const markup = text.slice(frontMatter ? frontMatter.index + frontMatter[0].length : 0)
  const scripts = [...markup.matchAll(scriptBlocks)].map(([, attributes = '', body = '']) => {
    const type = /\btype=["']?([^"'\s]+)/.exec(attributes)?.[1] ?? 'module'
    const linked = /\bsrc=("\.[^"]*"|'\.[^']*')/.exec(attributes)?.[1]
    if (linked !== undefined) return `import(${linked})`
    return /module|script/.test(type) ? body : ''
  })
  // Front matter may `return`, which only a function body allows.
  return [frontMatter?.[1]?.replace(/\breturn\b(?=[ \t]+[^\s;}])/g, 'throw ') ?? '', ...scripts].join('\n;')
}
