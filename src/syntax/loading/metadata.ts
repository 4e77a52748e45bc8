// The types that `emitDecoratorMetadata` writes out, so that their classes are read as the decorated class is defined.
import type { TSESTree } from '@typescript-eslint/utils'
import type { Node } from '../parsing/tree.js'

const isDecorated = (node: Node | undefined) =>
  node !== undefined && 'decorators' in node && node.decorators?.length > 0

const isNothing = ({ type }: Node) => type === 'TSNullKeyword' || type === 'TSUndefinedKeyword'

/** `nullable` for `A | null`, which is written as `A` only without `strictNullChecks`. */
export function metadataKindOf(type: Node): 'always' | 'nullable' | undefined {
  const { parent } = type
  if (parent?.type === 'TSUnionType')
    return parent.types.every((each) => each === type || isNothing(each)) && metadataKindOf(parent)
      ? 'nullable'
      : undefined
  if (parent?.type !== 'TSTypeAnnotation') return undefined
  let typed: Node = parent.parent
  while (typed.parent?.type === 'AssignmentPattern' || typed.parent?.type === 'TSParameterProperty')
    typed = typed.parent
  if (typed.type === 'PropertyDefinition' || typed.type === 'AccessorProperty')
    return isDecorated(typed) ? 'always' : undefined
  const method = (typed.type === 'FunctionExpression' ? typed : typed.parent)?.parent
  if (method?.type !== 'MethodDefinition') return undefined
  const owner = method.kind === 'constructor' ? method.parent.parent : method
  return isDecorated(owner) || decoratorsOfParameters(method).length > 0 ? 'always' : undefined
}

export function decoratorsOfParameters({ value }: TSESTree.MethodDefinition): TSESTree.Decorator[] {
  return value.params.flatMap((parameter) => parameter.decorators ?? [])
}

/** The named types in the signature of a class's member, outside any type arguments. */
export function typesOfMember(member: Node): TSESTree.TSTypeReference[] {
  const annotations =
    member.type === 'MethodDefinition'
      ? [...member.value.params.map(annotationOf), member.value.returnType]
      : [annotationOf(member)]
  return annotations
    .flatMap((annotation) => annotation?.typeAnnotation ?? [])
    .flatMap((type) => (type.type === 'TSUnionType' ? type.types : type))
    .filter((type) => type.type === 'TSTypeReference')
}

function annotationOf(node: Node): TSESTree.TSTypeAnnotation | undefined {
  if (node.type === 'TSParameterProperty') return annotationOf(node.parameter)
  if (node.type === 'AssignmentPattern') return annotationOf(node.left)
  return Reflect.get(node, 'typeAnnotation') as TSESTree.TSTypeAnnotation | undefined
}
