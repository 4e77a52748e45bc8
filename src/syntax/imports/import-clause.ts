// Reads the names of an import or re-export from its text, where that is as good as a tree.
import { comment } from '../parsing/comments.js'

/** `imported` is `*` for a namespace. In a re-export, `local` is the name that is exported. */
export interface ListedName {
  imported: string
  local: string
}

const name = String.raw`[\w$]+`
const plainClause = new RegExp(
  String.raw`^(?:import|export)\b\s*(?:type\b\s*(?!from\b|,))?(${name})?\s*,?\s*(?:\*\s*(?:as\s+(${name}))?|\{([\w$\s,]*)\})?\s*from\s*$`,
)
const listedName = new RegExp(String.raw`^(?:type\s+(?!as\b))?(${name})(?:\s+as\s+(${name}))?$`)

const comments = new RegExp(comment, 'g')

/** Before its specifier, a statement has nothing else that holds a slash, short of a quoted name. */
export function clauseWithoutComments(written: string): string {
  return written.includes('/') ? written.replace(comments, ' ') : written
}

/** The names of a statement up to its specifier, such as `import a, { b as c } from`. Nothing for an unusual one. */
export function namesInClause(written: string): ListedName[] | undefined {
  const clause = clauseWithoutComments(written)
  if (clause.trimEnd() === 'import') return []
  const match = plainClause.exec(clause)
  if (!match) return undefined
  const [, whole, namespace, braced = ''] = match
  const names: ListedName[] = []
  if (whole !== undefined) names.push({ imported: 'default', local: whole })
  if (namespace !== undefined) names.push({ imported: '*', local: namespace })
  for (const part of braced.split(',').map((each) => each.trim())) {
    const [, imported, local = imported] = listedName.exec(part) ?? []
    if (imported !== undefined && local !== undefined) names.push({ imported, local })
    else if (part !== '') return undefined
  }
  return names
}
