// Edits to JSON text that keep its indentation, line endings and key order. Pure.
import type { Node } from 'jsonc-parser'
import { jsoncParser } from '../libraries.js'

export type JsonPath = (string | number)[]

interface Span {
  start: number
  end: number
}

const spanOf = ({ offset, length }: Node): Span => ({ start: offset, end: offset + length })
const keyOf = (property: Node) => String(property.children?.[0]?.value)
const splice = (text: string, start: number, end: number, inserted: string) =>
  text.slice(0, start) + inserted + text.slice(end)

export function parseJsonTree(text: string): Node | undefined {
  return jsoncParser().parseTree(text)
}

/** Of duplicate keys the last one counts, as for Node and npm. */
function nodeAt(root: Node | undefined, path: JsonPath): Node | undefined {
  return path.reduce(
    (node, step) =>
      node?.type === 'object'
        ? node.children?.findLast((property) => keyOf(property) === step)?.children?.[1]
        : node?.children?.[Number(step)],
    root,
  )
}

export function spanAt(root: Node | undefined, path: JsonPath, part: 'key' | 'value'): Span | undefined {
  const value = nodeAt(root, path)
  const node = part === 'key' && value?.parent?.type === 'property' ? value.parent.children?.[0] : value
  return node && spanOf(node)
}

/** Adds a property, given as JSON text, before the key that `before` picks, or at the end. */
export function insertProperty(
  text: string,
  path: JsonPath,
  key: string,
  json: string,
  before: (keys: string[]) => number,
): string {
  const root = parseJsonTree(text)
  const object = nodeAt(root, path)
  if (!root || !object) return text
  const { newline, indent, colon, comma } = styleOf(text, root)
  const added = JSON.stringify(key) + colon + json
  const properties = object.type === 'object' ? (object.children ?? []) : []
  const last = properties.at(-1)
  if (!last) {
    const outer = newline && indentAt(text, object.offset)
    return splice(
      text,
      object.offset,
      spanOf(object).end,
      `{${newline}${outer}${indent}${added}${newline}${outer}}`,
    )
  }
  const next = properties[before(properties.map(keyOf))]
  const gap = spaceBefore(text, (next ?? last).offset)
  const separator = gap.includes('\n') ? `,${gap}` : comma
  return next
    ? splice(text, next.offset, next.offset, added + separator)
    : splice(text, spanOf(last).end, spanOf(last).end, separator + added)
}

/** Removes a key, and any duplicates that would take its place. */
export function removeProperty(text: string, path: JsonPath): string {
  const property = nodeAt(parseJsonTree(text), path)?.parent
  const object = property?.parent
  if (!property || !object?.children) return text
  const index = object.children.indexOf(property)
  const [previous, next] = [object.children[index - 1], object.children[index + 1]]
  const [start, end] = next
    ? [property.offset, next.offset]
    : previous
      ? [spanOf(previous).end, spanOf(property).end]
      : [object.offset + 1, spanOf(object).end - 1]
  return removeProperty(splice(text, start, end, ''), path)
}

/** Moves the property at `path` in front of its sibling `target`. The space between properties stays put. */
export function moveProperty(text: string, path: JsonPath, target: string): string {
  const property = nodeAt(parseJsonTree(text), path)?.parent
  const properties = property?.parent?.children
  if (!property || !properties) return text
  const order = properties.filter((other) => other !== property)
  order.splice(
    order.findIndex((other) => keyOf(other) === target),
    0,
    property,
  )
  const source = (node: Node) => text.slice(node.offset, spanOf(node).end)
  return properties.reduceRight(
    (result, slot, index) => splice(result, slot.offset, spanOf(slot).end, source(order[index] ?? slot)),
    text,
  )
}

function styleOf(text: string, root: Node) {
  const [first] = root.children ?? []
  const [key, value] = first?.children ?? []
  const colon = key && value ? text.slice(spanOf(key).end, value.offset) : ': '
  const isMultiline = !first || spaceBefore(text, first.offset).includes('\n')
  return {
    newline: isMultiline ? (text.includes('\r\n') ? '\r\n' : '\n') : '',
    indent: !isMultiline ? '' : first ? indentAt(text, first.offset) : '  ',
    colon: /^[ \t]*:[ \t]*$/.test(colon) ? colon : ': ',
    comma: colon.endsWith(' ') ? ', ' : ',',
  }
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset) + 1))?.[0] ?? ''
}

/** The white space before an offset, from the last line break on. */
function spaceBefore(text: string, offset: number): string {
  const before = text.slice(0, offset)
  const space = before.slice(before.trimEnd().length)
  return /\r?\n[ \t]*$/.exec(space)?.[0] ?? space
}
