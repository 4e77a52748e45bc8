// The words of a command line, as sh and cmd.exe split it, and the options among them.
import { shellQuote } from '../libraries.js'
import { isString, quietly } from '../values.js'

interface ShellStatement {
  words: string[]
  /** The file after `>`. */
  redirect?: string
}

export function statementsOfLine(written: string): ShellStatement[] {
  // Inside a word, a backslash before a letter or a dot escapes nothing: it is a separator of a Windows path.
  const line = written
    .replace(/(?<=[\w.*%-])\\+(?=[\w.*@])/g, '/')
    // Jest's docs ask the package manager where the program is.
    .replace(
      /\$\((?:npm|pnpm|yarn) bin(?: ([\w-]+))?\)/g,
      (_, name = '') => `node_modules/.bin${name && '/'}${name}`,
    )
  // Most scripts are plain words, for which the library need not load.
  if (!/[^\w\s./:=@,-]/.test(line.replaceAll('&&', '')))
    return line.split('&&').map((part) => ({ words: part.trim().split(/\s+/) }))
  let current: ShellStatement = { words: [] }
  const statements = [current]
  let operator = ''
  for (const token of quietly(() => shellQuote().parse(line, (name) => `$${name}`)) ?? []) {
    const word = isString(token) ? token : 'pattern' in token ? token.pattern : undefined
    if (word === undefined) {
      operator = !isString(token) && 'op' in token ? token.op : ''
      if (!/[<>]/.test(operator)) statements.push((current = { words: [] }))
      continue
    }
    if (operator === '>') current.redirect = word
    else if (!/[<>]/.test(operator)) current.words.push(word)
    operator = ''
  }
  return statements
}

/** The values of an option, written as `--name value` or `--name=value`. */
export function optionValues({ args }: { args: string[] }, ...names: string[]): string[] {
  return args.flatMap((word, index) => {
    const [name = '', ...value] = word.split('=')
    if (!names.includes(name)) return []
    const next = args[index + 1]
    return value.length > 0 ? value.join('=') : next === undefined || next.startsWith('-') ? [] : next
  })
}

/** The words from the first one on that is neither an option nor an option's value. */
export function afterOptions(words: string[], takesValue?: RegExp): string[] {
  if (words.includes('--') && !takesValue && /^(?:-|run$)/.test(words[0] ?? ''))
    return words.slice(words.indexOf('--') + 1)
  const start = words.findIndex(
    (word, index) => !word.startsWith('-') && !takesValue?.test(words[index - 1] ?? ''),
  )
  return start === -1 ? [] : words.slice(start)
}

/** The items of an option that takes a list, whether it is repeated or has commas. */
export function optionList(command: { args: string[] }, ...names: string[]): string[] {
  return optionValues(command, ...names).flatMap((value) => value.split(','))
}

/** Nothing where the flag is not given. */
export function flagValue({ args }: { args: string[] }, name: string): boolean | undefined {
  const [value] = optionValues({ args }, `--${name}`)
  if (value === 'false' || args.includes(`--no-${name}`)) return false
  return value !== undefined || args.includes(`--${name}`) ? true : undefined
}
