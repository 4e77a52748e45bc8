// oxc-parser recurses on the native stack, so a deep enough source would kill the process. This runs first.
import { limits } from '../limits.js'

const tokens =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|'(?:[^'\\\n]|\\[^]){0,2000}'|"(?:[^"\\\n]|\\[^]){0,2000}"|[([{]|[)\]}]|[;,]|=>|[-+*/%&|^?.!~=<`:@]|\b(?:else|if|for|while|do|with|new|typeof|keyof|readonly|void|delete|await|yield|as|satisfies|in|instanceof|extends)\b/g

/** Why a source is too deep to parse safely, or nothing. Errs towards refusing: it reads tokens, not grammar. */
export function complexityFault(text: string): string | undefined {
  if (text.length <= limits.sourceNesting) return undefined
  // One count per open bracket: the operators since the last separator, each of which may add a level to the tree.
  const chains = [0]
  let operators = 0
  let angles = 0
  for (const { 0: token, index } of text.matchAll(tokens)) {
    const top = chains.length - 1
    const isEnd = token === ',' || (token === ';' && !/^\s*else\b/.test(text.slice(index + 1, index + 200)))
    if ('([{'.includes(token)) {
      chains[top] = (chains[top] ?? 0) + 1
      operators++
      chains.push(0)
    } else if (')]}'.includes(token)) {
      if (top > 0) operators -= chains.pop() ?? 0
    } else if (isEnd) {
      operators -= chains[top] ?? 0
      chains[top] = 0
      if (token === ';') angles = 0
    } else if (!/^(?:\/[/*]|['"])/.test(token)) {
      chains[top] = (chains[top] ?? 0) + 1
      operators++
      if (token === '<') angles += text[index + 1] === '/' ? -1 : 1
    }
    if (chains.length > limits.sourceNesting)
      return `is nested deeper than the limit of ${limits.sourceNesting}`
    if (operators > limits.sourceChain || angles > limits.sourceChain) {
      return `has an expression with more operators than the limit of ${limits.sourceChain}`
    }
  }
  return undefined
}
