import { parseJsonObject } from '../disk/json.js'
import type { DependencySection } from '../packages/manifest.js'
import { insertProperty, removeProperty } from './json-edit.js'

export interface Declaration {
  name: string
  range: string
  section: 'dependencies' | 'devDependencies' | 'peerDependencies'
  /** The section that it leaves. */
  from?: DependencySection
}

/** The manifest's text with the packages declared, each in sorted position. */
export function declareDependencies(manifestText: string, declarations: readonly Declaration[]): string {
  return declarations.reduce((before, { name, range, section, from }) => {
    const text = withSection(from ? removeProperty(before, [from, name]) : before, section)
    // npm sorts this way.
    return insertProperty(text, [section], name, JSON.stringify(range), (keys) =>
      keys.findIndex((key) => key.localeCompare(name, 'en') > 0),
    )
  }, manifestText)
}

function withSection(text: string, section: Declaration['section']): string {
  if (Object.hasOwn(parseJsonObject(text, 'jsonc').value, section)) return text
  return insertProperty(text, [], section, '{}', (keys) =>
    section === 'dependencies' ? keys.indexOf('devDependencies') : keys.indexOf('dependencies') + 1 || -1,
  )
}
