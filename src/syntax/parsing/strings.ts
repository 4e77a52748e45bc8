const commentOrString =
  /\/\*[^]*?(?:\*\/|$)|(?<![:\\])\/\/.*|'((?:[^'\\\n]|\\.){0,2000})'|"((?:[^"\\\n]|\\.){0,2000})"|`([^`]*)`/g

/** What stands between quotes, outside comments. It goes by the text, so it serves any language with such quotes. */
export function quotedIn(text: string): string[] {
  return [...text.matchAll(commentOrString)].flatMap((match) => match[1] ?? match[2] ?? match[3] ?? [])
}
