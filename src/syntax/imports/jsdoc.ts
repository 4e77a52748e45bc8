import type { Taken } from './names-taken.js'

interface JsdocImport {
  specifier: string
  /** Where its opening quote stands in the comment. */
  offset: number
  taken: Taken[]
}

const importTypes = /\bimport\(\s*(['"])([^'"\n]+)\1\s*\)(?:\s*\.\s*([\w$]+))?/g
const importTags = /@import\s+([^@'"]*?)\bfrom[\s*]+(['"])([^'"\n]+)\2/g
const typedTag = /@(?!example|see|link|deprecated|remarks|description)\w+[\s*]*\{(?:[^@]|(?<=['"])@)*/g

/** `{import('x').T}` and `@import … from 'x'` in one comment. Prose and examples do not count. */
export function jsdocImports(comment: string): JsdocImport[] {
  if (!comment.startsWith('*') || !comment.includes('import')) return []
  const types = [...comment.matchAll(typedTag)].flatMap((tag) =>
    [...tag[0].matchAll(importTypes)].map(
      ({ 0: whole, 1: quote = '', 2: specifier = '', 3: name = '*', index }) => ({
        specifier,
        offset: tag.index + index + whole.indexOf(quote),
        taken: [{ name }],
      }),
    ),
  )
  const tags = [...comment.matchAll(importTags)].map(
    ({ 0: whole, 1: clause = '', 3: specifier = '', index }) => ({
      specifier,
      offset: index + whole.length - specifier.length - 2,
      taken: namesInTag(clause).map((name) => ({ name })),
    }),
  )
  return [...types, ...tags]
}

function namesInTag(clause: string): string[] {
  const [outside = '', braced = ''] = clause.replace(/\n\s*\*(?!\s*as\b)/g, ' ').split(/[{}]/)
  const named = braced
    .split(',')
    .flatMap((part) => /[\w$]+/.exec(part.replace(/^\s*type\s+(?=[\w$])/, ''))?.[0] ?? [])
  return [...named, ...(outside.includes('*') ? ['*'] : /[\w$]/.test(outside) ? ['default'] : [])]
}
