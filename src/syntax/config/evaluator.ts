// Works out the constant values of one file from its tree. None of the file's code is run.
import { fileURLToPath } from 'node:url'
import type { TSESTree } from '@typescript-eslint/utils'
import { isString, quietly } from '../../values.js'
import { nameOf, type Node } from '../parsing/tree.js'
import { assign, callMethod, callNative, spreadInto, type Folders } from './natives.js'
import { Scope } from './scope.js'
import {
  at,
  Dict,
  either,
  isOpen,
  listOf,
  uncertain,
  unknown,
  Unknown,
  type Callable,
  type Value,
} from './values.js'

export interface Host extends Folders {
  /** What `import.meta` holds. */
  meta: Dict
  require(specifier: string): Value
  /** Counts a step, and gives `unknown` in place of one that is past a limit. */
  step(compute: () => Value): Value
  /** Told of every call whose result is unknown. */
  record(call: Unknown): void
}

/** One call of a function, or the top level of the file. */
interface Frame {
  scope: Scope
  /** In a branch that may not be taken, an assignment only adds a possibility. */
  isCertain: boolean
  returned: Value[]
}

type FunctionNode =
  TSESTree.FunctionDeclaration | TSESTree.FunctionExpression | TSESTree.ArrowFunctionExpression

export class Evaluator {
  readonly #host: Host

  constructor(host: Host) {
    this.#host = host
  }

  /** Follows statements in order, and tells whether they are sure to return. */
  follow(statements: Node[], frame: Frame): boolean {
    for (const node of statements) {
      if (node.type === 'FunctionDeclaration' && node.id)
        frame.scope.declare(node.id.name, this.#closure(node, frame.scope))
    }
    return statements.some((node) => this.#host.step(() => this.#statement(node, frame)) === true)
  }

  value(node: Node | null | undefined, frame: Frame): Value {
    return node ? this.#host.step(() => this.#expression(node, frame)) : undefined
  }

  #statement(node: Node, frame: Frame): boolean {
    const inner = (statements: (Node | null | undefined)[], isCertain: boolean) =>
      this.follow(
        statements.filter((statement) => statement !== null && statement !== undefined),
        { ...frame, scope: new Scope(frame.scope), isCertain: frame.isCertain && isCertain },
      )
    switch (node.type) {
      case 'VariableDeclaration':
        for (const { id, init } of node.declarations) {
          const isLoopVariable = /^For(?:Of|In)/.test(node.parent.type)
          this.#bind(id, isLoopVariable ? unknown : this.value(init, frame), frame)
        }
        return false
      case 'ExpressionStatement':
        this.value(node.expression, frame)
        return false
      case 'ReturnStatement':
        frame.returned.push(this.value(node.argument, frame))
        return true
      case 'BlockStatement':
        return inner(node.body, true)
      case 'IfStatement': {
        const test = this.value(node.test, frame)
        if (!(test instanceof Unknown)) return inner([test ? node.consequent : node.alternate], true)
        return [node.consequent, node.alternate].map((branch) => inner([branch], false)).every(Boolean)
      }
      case 'TryStatement':
        return [node.block, node.handler?.body].map((branch) => inner([branch], false)).every(Boolean)
      case 'SwitchStatement':
        for (const { consequent } of node.cases) inner(consequent, false)
        return false
      case 'ForOfStatement':
      case 'ForInStatement':
        inner([node.left, node.body], false)
        return false
      case 'ForStatement':
      case 'WhileStatement':
      case 'DoWhileStatement':
        inner([node.body], false)
        return false
      default:
        return false
    }
  }

  #expression(node: Node, frame: Frame): Value {
    const valueOf = (part: Node | null | undefined) => this.value(part, frame)
    const perhaps = (part: Node) => this.value(part, { ...frame, isCertain: false })
    switch (node.type) {
      case 'Literal':
        return typeof node.value === 'bigint' ? unknown : node.value
      case 'Identifier':
        return node.name === 'undefined' ? undefined : frame.scope.read(node.name)
      case 'MetaProperty':
        return this.#host.meta
      case 'TemplateLiteral':
        return joined(
          node.quasis.flatMap(({ value }, index) => [
            value.cooked,
            ...node.expressions.slice(index, index + 1).map(valueOf),
          ]),
        )
      case 'BinaryExpression':
        if (node.operator === '+') return joined([valueOf(node.left), valueOf(node.right)])
        return node.operator === '===' ? areSameText(valueOf(node.left), valueOf(node.right)) : unknown
      case 'UnaryExpression': {
        const operand = node.operator === '!' ? valueOf(node.argument) : unknown
        return typeof operand === 'boolean' ? !operand : unknown
      }
      case 'ArrayExpression':
        return this.#list(node.elements, frame)
      case 'ObjectExpression':
        return node.properties.reduce((dict, property) => {
          if (property.type === 'SpreadElement') return spreadInto(dict, valueOf(property.argument))
          assign(
            dict,
            this.#key(property, frame),
            property.kind === 'init' ? valueOf(property.value) : unknown,
          )
          return dict
        }, new Dict())
      case 'MemberExpression':
        return memberOf(valueOf(node.object), this.#key(node, frame))
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        return this.#closure(node, frame.scope)
      case 'CallExpression':
      case 'NewExpression':
        return this.#call(node, frame)
      case 'ImportExpression':
        return this.#apply(new Unknown('require'), [valueOf(node.source)])
      case 'ConditionalExpression': {
        const test = valueOf(node.test)
        if (test instanceof Unknown) return either(perhaps(node.consequent), perhaps(node.alternate))
        return valueOf(test ? node.consequent : node.alternate)
      }
      case 'LogicalExpression': {
        const left = valueOf(node.left)
        if (!(left instanceof Unknown)) {
          const isSettled = { '&&': !left, '||': Boolean(left), '??': left !== undefined && left !== null }
          return isSettled[node.operator] ? left : valueOf(node.right)
        }
        const right = perhaps(node.right)
        return node.operator === '&&' && typeof right === 'object' ? uncertain(right) : either(left, right)
      }
      case 'AssignmentExpression':
        return this.#assign(node, frame)
      case 'AwaitExpression':
        return valueOf(node.argument)
      case 'ChainExpression':
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSNonNullExpression':
      case 'TSTypeAssertion':
        return valueOf(node.expression)
      default:
        return unknown
    }
  }

  #key(node: TSESTree.Property | TSESTree.MemberExpression, frame: Frame): Value {
    const key = node.type === 'Property' ? node.key : node.property
    return !node.computed && key.type === 'Identifier' ? key.name : this.value(key, frame)
  }

  #list(items: (Node | null)[], frame: Frame): Value[] {
    return items.flatMap((item) =>
      item?.type === 'SpreadElement' ? listOf(this.value(item.argument, frame)) : [this.value(item, frame)],
    )
  }

  #bind(pattern: Node | null, value: Value, frame: Frame): void {
    if (pattern?.type === 'Identifier') frame.scope.declare(pattern.name, value)
    else if (pattern?.type === 'RestElement') this.#bind(pattern.argument, unknown, frame)
    else if (pattern?.type === 'AssignmentPattern')
      this.#bind(pattern.left, value === undefined ? this.value(pattern.right, frame) : value, frame)
    else if (pattern?.type === 'ArrayPattern') this.#bindEach(pattern.elements, value, frame)
    else if (pattern?.type === 'ObjectPattern') {
      for (const part of pattern.properties) {
        if (part.type === 'RestElement') this.#bind(part, unknown, frame)
        else this.#bind(part.value, memberOf(value, this.#key(part, frame)), frame)
      }
    }
  }

  #bindEach(patterns: (Node | null)[], list: Value, frame: Frame): void {
    patterns.forEach((pattern, index) => {
      if (!Array.isArray(list)) this.#bind(pattern, unknown, frame)
      else if (pattern?.type === 'RestElement') this.#bind(pattern.argument, list.slice(index), frame)
      else this.#bind(pattern, list[index], frame)
    })
  }

  #assign({ left, right, operator }: TSESTree.AssignmentExpression, frame: Frame): Value {
    const written = ['=', '||=', '??='].includes(operator) ? this.value(right, frame) : unknown
    const value = frame.isCertain && operator === '=' ? written : either(this.value(left, frame), written)
    if (left.type === 'Identifier') frame.scope.assign(left.name, value)
    if (left.type !== 'MemberExpression') return value
    const holder = this.value(left.object, frame)
    if (holder instanceof Dict) assign(holder, this.#key(left, frame), value)
    if (!frame.isCertain) uncertain(holder)
    return value
  }

  #closure(node: FunctionNode, outer: Scope): Callable {
    return (args) =>
      this.#host.step(() => {
        const frame: Frame = { scope: new Scope(outer), isCertain: true, returned: [] }
        this.#bindEach(node.params, args, frame)
        if (node.body.type !== 'BlockStatement') return this.value(node.body, frame)
        this.follow(node.body.body, frame)
        return frame.returned.reduce(either, undefined)
      })
  }

  #call(
    { callee, arguments: written }: TSESTree.CallExpression | TSESTree.NewExpression,
    frame: Frame,
  ): Value {
    if (callee.type !== 'MemberExpression')
      return this.#apply(this.value(callee, frame), this.#list(written, frame))
    const holder = this.value(callee.object, frame)
    const key = this.#key(callee, frame)
    const args = this.#list(written, frame)
    if (!frame.isCertain) uncertain([holder, ...args])
    return callMethod(holder, nameOf(callee.property) ?? '', args) ?? this.#apply(memberOf(holder, key), args)
  }

  #apply(callee: Value, args: Value[]): Value {
    if (typeof callee === 'function') return callee(args)
    if (!(callee instanceof Unknown)) return unknown
    if (callee.origin === 'require') return isString(args[0]) ? this.#host.require(args[0]) : unknown
    const known = callNative(callee.origin, args, this.#host)
    if (known !== undefined) return known
    const call = new Unknown(`${callee.origin}()`, args)
    this.#host.record(call)
    return call
  }
}

export function memberOf(holder: Value, key: Value): Value {
  if (Array.isArray(holder) && typeof key === 'number') return isOpen(holder) ? unknown : holder[key]
  if (!isString(key)) return unknown
  if (holder instanceof Unknown) return key === 'default' ? holder : new Unknown(`${holder.origin}.${key}`)
  if (holder instanceof URL && (key === 'href' || key === 'pathname'))
    return key === 'href' ? holder.href : (quietly(() => fileURLToPath(holder)) ?? unknown)
  return holder instanceof Dict ? at(holder, key) : unknown
}

function joined(parts: Value[]): Value {
  return parts.every(isString) ? parts.join('') : unknown
}

function areSameText(first: Value, second: Value): Value {
  return isString(first) && isString(second) ? first === second : unknown
}
