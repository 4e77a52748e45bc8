import type { Taken } from './names-taken.js'

interface JsdocImport {
  specifier: string
  taken: Taken[]
}

const importTypes = /\bimport\(\s*(['"])([^'"\n]+)\1\s*\)(?:\s*\.\s*([\w$]+))?/g
const importTags = /@import\s+([^@'"]*?)\bfrom[\s*]+(['"])([^'"\n]+)\2/g
const typedTag = /@(?!example|see|link|deprecated|remarks|description)\w+[\s*]*\{(?:[^@]|(?<=['"])@)*/g

/** `{import('x').T}` and `@import … from 'x'` in one comment. Prose and examples do not count. */
export function jsdocImports(comment: string): JsdocImport[] {
  if (!comment.startsWith('*') || !comment.includes('import')) return []
  const types = (comment.match(typedTag) ?? []).flatMap((tag) =>
    [...tag.matchAll(importTypes)].map(([, , specifier = '', name = '*']) => ({
      specifier,
      taken: [{ name }],
    })),
  )
  const tags = [...comment.matchAll(importTags)].map(([, clause = '', , specifier = '']) => ({
    specifier,
    taken: namesInClause(clause).map((name) => ({ name })),
  }))
  return [...types, ...tags]
}

function namesInClause(clause: string): string[] {
  const [outside = '', braced = ''] = clause.replace(/\n\s*\*(?!\s*as\b)/g, ' ').split(/[{}]/)
  const named = braced
    .split(',')
    .flatMap((part) => /[\w$]+/.exec(part.replace(/^\s*type\s+(?=[\w$])/, ''))?.[0] ?? [])
  return [...named, ...(outside.includes('*') ? ['*'] : /[\w$]/.test(outside) ? ['default'] : [])]
}
