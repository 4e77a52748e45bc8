// oxc-parser recurses on the native stack, so a deep enough source would kill the process. This runs first.
import { limits } from '../../limits.js'

// Shares of one budget, in proportion to the stack that each takes. It is about half of a worker thread's.
const budget = limits.sourceChain
const bracketCost = budget / limits.sourceNesting
const nestingCost = bracketCost / 2

const words = (list: string) => new Set(list.split(' '))
const headers = words('if for while with')
/** These nest what follows them until the statement ends. */
const nestsStatement = words('if for while with do export declare abstract')
/** These nest what follows them until the next comma. */
const nestsExpression = words('= => ? : @ new yield extends is')
const operatorWords = words(
  'await typeof void delete keyof readonly unique infer in instanceof of as satisfies return throw else case',
)
const continuesStatement = words('else while catch finally in instanceof as satisfies extends implements is')
const startsDeclaration = words('export const type interface function class declare')

const nextToken =
  /\s*(\/[/*]|[\w$#\u00a1-\u2027\u3001-\ufefe]+|=>|[!=]==?|<=|<\/|\/>|\+\+|--|\?[.?]|&&|\|\||\.\.\.|\S|$)/y
const startsWordOrString = /^[\w$#'"\u00a1-\ufefe]/
const literalEnds: Record<string, RegExp | undefined> = {
  "'": /\\[^]\n?|['\n]/g,
  '"': /\\[^]\n?|["\n]/g,
  '`': /\\[^]|`|\$\{/g,
  '/': /\\.|\[[^\]\n\\]{0,999}(?:\\.[^\]\n\\]{0,999}){0,99}\]|[/\n]/g,
  '//': /[\n\r\u2028\u2029]/g,
  '/*': /\*\//g,
}

/** Why a source is too deep to parse safely, or nothing. It reads tokens, not grammar, so it estimates. */
export function complexityFault(text: string): string | undefined {
  if (text.length <= limits.sourceNesting || !new Scanner(text).isTooDeep()) return undefined
  return `is nested deeper than the limit of ${limits.sourceNesting} brackets or ${limits.sourceChain} operators`
}

/** What is open inside one pair of brackets, as costs. */
class Level {
  statement = 0
  expression = 0
  /** Type arguments, which hold commas, and JSX elements, whose text holds anything. */
  angles = 0
  tags = 0
  /** The deepest that it has been, which an operator after the closing bracket adds to. */
  peak = 0
  isType = false
  readonly opener: 'header' | 'template' | 'plain'
  readonly outer: Level | undefined
  readonly base: number

  constructor(opener: Level['opener'], outer?: Level) {
    this.opener = opener
    this.outer = outer
    this.base = outer ? outer.base + outer.cost + bracketCost : 0
    this.endStatement()
  }

  get cost(): number {
    return this.statement + this.expression + this.angles + this.tags
  }

  endStatement(): void {
    this.statement = this.expression = this.angles = 0
    this.isType = this.outer?.isType ?? false
  }
}

class Scanner {
  readonly #text: string
  #position = 0
  #level = new Level('plain')
  #previous = ''
  /** Whether a value has just ended, so that `/` divides and a new line may start a statement. */
  #isAfterValue = false

  constructor(text: string) {
    this.#text = text
  }

  isTooDeep(): boolean {
    let isOnNewLine = false
    while (this.#position < this.#text.length) {
      nextToken.lastIndex = this.#position
      const [spaced = '', token = ''] = nextToken.exec(this.#text) ?? []
      this.#position += spaced.length
      isOnNewLine ||= spaced.includes('\n')
      if (token === '//' || token === '/*') {
        if (this.#skipLiteral(token) === '\n') isOnNewLine = true
        continue
      }
      const isProperty = (this.#previous === '.' || this.#previous === '?.') && /^[a-z]/.test(token)
      const read = isProperty ? 'name' : token
      if (this.#startsStatement(read, isOnNewLine)) {
        this.#level.endStatement()
        if (startsDeclaration.has(read)) this.#level.tags = 0
      }
      this.#isAfterValue = this.#read(read)
      this.#previous = read
      isOnNewLine = false
      const { base, cost, peak } = this.#level
      if (base + cost > budget) return true
      this.#level.peak = Math.max(peak, cost)
    }
    return false
  }

  #startsStatement(token: string, isOnNewLine: boolean): boolean {
    const hasEnded = this.#isAfterValue && (isOnNewLine || this.#previous === '}')
    const mayStart =
      this.#previous === ';' || token === 'case' || (hasEnded && startsWordOrString.test(token))
    return mayStart && !continuesStatement.has(token)
  }

  /** Adds the token's cost, and tells whether it ends a value. */
  #read(token: string): boolean {
    const level = this.#level
    switch (token) {
      case '(':
      case '[':
      case '{':
        this.#level = new Level(token === '(' && headers.has(this.#previous) ? 'header' : 'plain', level)
        return false
      case ')':
      case ']':
      case '}':
        return this.#close()
      case '`':
        level.expression++
        return this.#readTemplate()
      case "'":
      case '"':
        this.#skipLiteral(token)
        return true
      case ',':
      case ';':
        level.expression = 0
        return false
      case '<':
        if (!this.#isAfterValue || level.tags > 0) level.tags++
        level.angles += nestingCost
        return false
      case '</':
      case '/>':
        level.tags = Math.max(0, level.tags - 1)
        level.expression = 0
        level.angles = token === '</' ? level.angles + nestingCost : Math.max(0, level.angles - nestingCost)
        return false
      case '>':
        if (level.angles === 0) break
        level.angles -= nestingCost
        return true
      case '/':
        if (this.#isAfterValue) break
        this.#skipLiteral(token)
        return true
      case '|':
        // A union is a flat list, however long.
        if (level.isType) level.expression = 0
        break
      case '!':
      case '++':
      case '--':
        level.expression++
        return this.#isAfterValue
    }
    return this.#readOther(token)
  }

  #readOther(token: string): boolean {
    const level = this.#level
    const isWord = startsWordOrString.test(token)
    if (isWord && ['type', 'interface', 'declare'].includes(this.#previous)) level.isType = true
    if (nestsStatement.has(token)) level.statement += nestingCost
    else if (nestsExpression.has(token)) level.expression += nestingCost
    else if (!isWord || operatorWords.has(token)) level.expression++
    else return true
    return token === 'void' && (this.#previous === ':' || this.#previous === '=>')
  }

  #close(): boolean {
    const { outer, opener, peak } = this.#level
    if (!outer) return true
    this.#level = outer
    outer.expression = Math.max(outer.expression, peak) + 1
    return opener === 'template' ? this.#readTemplate() : opener !== 'header'
  }

  #readTemplate(): boolean {
    if (this.#skipLiteral('`') !== '${') return true
    this.#level = new Level('template', this.#level)
    return false
  }

  /** Moves past the end of a string, comment or regular expression, and gives what ended it. */
  #skipLiteral(opener: string): string | undefined {
    const ends = literalEnds[opener] ?? /$/g
    ends.lastIndex = this.#position
    let end = ends.exec(this.#text)?.[0]
    while (end?.startsWith('\\') || end?.startsWith('[')) end = ends.exec(this.#text)?.[0]
    this.#position = end === undefined ? this.#text.length : ends.lastIndex
    return end
  }
}
