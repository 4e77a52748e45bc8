import type { ParseError } from 'jsonc-parser'
import { jsoncParser } from '../libraries.js'
import { isObject, type JsonObject } from '../values.js'
import { lineAt } from './text.js'

interface ParsedJson {
  /** As much as could be recovered. */
  value: JsonObject
  /** Completes a sentence that starts with the file's name. */
  fault?: string
}

/** Parses a file that must hold an object. `jsonc` allows what tsc allows: comments, trailing commas, nothing. */
export function parseJsonObject(text: string, dialect: 'json' | 'jsonc'): ParsedJson {
  try {
    return asObject(JSON.parse(text))
  } catch {
    return recover(text, dialect === 'jsonc')
  }
}

export function mergeMarkerFault(text: string): string | undefined {
  const marker = /^(?:<{7}|={7}|>{7})/m.exec(text)
  return marker ? `has a merge conflict marker on line ${lineAt(text, marker.index)}` : undefined
}

function asObject(value: unknown): ParsedJson {
  return isObject(value) ? { value } : { value: {}, fault: 'does not hold a JSON object' }
}

function recover(text: string, isLenient: boolean): ParsedJson {
  const { getNodeValue, parseTree, printParseErrorCode } = jsoncParser()
  const errors: ParseError[] = []
  const options = {
    allowTrailingComma: isLenient,
    allowEmptyContent: isLenient,
    disallowComments: !isLenient,
  }
  let parsed: ParsedJson
  try {
    // tsc skips no-break and other Unicode spaces, which get pasted in from web pages.
    const spaced = isLenient
      ? text.replace(
          /(\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]+|\\.)*"?)|[^\S \t\r\n]/g,
          (_, kept?: string) => kept ?? ' ',
        )
      : text
    const tree = parseTree(spaced, errors, options)
    parsed = asObject(tree ? getNodeValue(tree) : {})
  } catch {
    return { value: {}, fault: 'is nested too deeply to read' }
  }
  const [error] = errors
  if (!error) return isLenient ? parsed : { ...parsed, fault: 'is not valid JSON' }
  const expected = printParseErrorCode(error.error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase()
  const fault =
    mergeMarkerFault(text) ?? `is not valid JSON (${expected} on line ${lineAt(text, error.offset)})`
  return { value: parsed.value, fault }
}
