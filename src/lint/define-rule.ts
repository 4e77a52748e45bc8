import type { JSONSchema, TSESLint } from '@typescript-eslint/utils'
import type { Rule } from 'eslint'
import { isString } from '../values.js'
import type { Context } from './context.js'
import type { Session } from './session.js'

interface RuleDefinition<Options extends object, MessageId extends string> {
  meta: Omit<TSESLint.RuleMetaData<MessageId>, 'defaultOptions' | 'schema'> & {
    schema: JSONSchema.JSONSchema4[]
    defaultOptions: [Options] | []
  }
  create(context: Context<MessageId>, options: Options, session: Session): TSESLint.RuleListener
}

/** Defines a rule that is given the plugin's session, so that no rule keeps state of its own. */
export function defineRule<Options extends object, MessageId extends string>({
  meta,
  create,
}: RuleDefinition<Options, MessageId>) {
  return (session: Session, url: string) => {
    const [defaults] = meta.defaultOptions
    const rule = {
      meta: { ...meta, docs: { ...meta.docs, url } },
      create(context: Context<MessageId>) {
        session.expectNextFile()
        // ESLint merges `defaultOptions` only from 9.15 on.
        const written = context.options[0] ?? defaults
        return create(
          context,
          (written === defaults ? defaults : { ...defaults, ...written }) as Options,
          session,
        )
      },
    }
    return rule as unknown as Rule.RuleModule
  }
}

export function stringList(description: string): JSONSchema.JSONSchema4 {
  return { type: 'array', items: { type: 'string' }, description }
}

/** A list of regular expressions, as strings or as RegExp values. */
export function patternList(description: string): JSONSchema.JSONSchema4 {
  return { type: 'array', items: { type: ['string', 'object'] }, description }
}

export function flag(description: string): JSONSchema.JSONSchema4 {
  return { type: 'boolean', description }
}

export function optionsSchema(properties: Record<string, JSONSchema.JSONSchema4>): JSONSchema.JSONSchema4[] {
  return [{ type: 'object', properties, additionalProperties: false }]
}

const matchesNothing = () => false

/** Tests text against the regular expressions of an option. */
export function patternMatcher(
  patterns: readonly (string | RegExp)[],
  option: string,
): (text: string) => boolean {
  if (patterns.length === 0) return matchesNothing
  const expressions = patterns.map((pattern) => {
    try {
      if (isString(pattern)) return new RegExp(pattern)
      // With `g` or `y`, a test would start where the last one ended.
      return new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, ''))
    } catch (cause) {
      throw new TypeError(
        `The option "${option}" takes regular expressions, and ${JSON.stringify(pattern)} is not one.`,
        { cause },
      )
    }
  })
  return (text) => expressions.some((expression) => expression.test(text))
}
