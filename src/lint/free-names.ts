const reserved = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
   finally for function if implements import in instanceof interface let new null package private protected public
   return static super switch this throw true try typeof var void while with yield`.split(/\s+/),
)

/** Whether a new declaration of this name is legal, and meets no other. */
export function isFree(text: string, name: string): boolean {
  const words: string[] = text.replace(/(['"])[^'"\n]*\1/g, '').match(/[\w$]+/g) ?? []
  return /^[a-z_$][\w$]*$/i.test(name) && !reserved.has(name) && !words.includes(name)
}
