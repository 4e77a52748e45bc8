// Comments, for code that has no tree at hand.
import { isComponent, isScript } from '../../disk/extensions.js'
import { parseFile } from './parse.js'

/** The source of a pattern for one comment. It is exact only where no string or regular expression can stand. */
export const comment = String.raw`\/\/.*(?!.)|\/\*[^*]*\*+(?:[^/*][^*]*\*+)*\/`

/** The comments before a file's first token, where tsc looks for `@ts-nocheck` and `/// <reference>`. */
export function leadingComments(text: string): string[] {
  const next = new RegExp(String.raw`^#!.*|\s*(${comment})`, 'gy')
  return [...text.matchAll(next)].flatMap((match) => match[1] ?? [])
}

/** A script's code with a space for each comment. Other files, and those that do not parse, stay as they are. */
export function withoutComments(text: string, file: string): string {
  const mayHaveAny = (isScript(file) || isComponent(file)) && /\/[/*]/.test(text)
  const parsed = mayHaveAny ? parseFile({ text }, file) : undefined
  if (!parsed?.tree) return text
  const { tree, commentRanges } = parsed
  const starts = [0, ...commentRanges.map(([, end]) => end)]
  return starts.map((start, index) => tree.text.slice(start, commentRanges[index]?.[0])).join(' ')
}
