import path from 'node:path'
import { nameMatcher } from '../disk/glob.js'
import { objectOf, stringsOf, type JsonObject } from '../values.js'

const normalize = (file: string) => path.posix.normalize(file.replaceAll('\\', '/')).replace(/^\/|\/$/g, '')

/** Whether `npm pack` takes a file, going by the `files` list. In doubt it says yes. */
export function isPublished(fields: JsonObject, written: string): boolean {
  if (!Array.isArray(fields.files)) return true
  const file = normalize(written)
  const always = stringsOf([fields.main, fields.browser, fields.bin, ...Object.values(objectOf(fields.bin))])
  if (
    always.map(normalize).includes(file) ||
    /^(?:package\.json|(?:readme|licen[cs]e|copying)(?:\.[^/]*)?)$/i.test(file)
  )
    return true

  const segments = file.split('/')
  const withFolders = segments.map((_, index) =>
    segments
      .slice(0, index + 1)
      .join('/')
      .toLowerCase(),
  )
  const decisive = stringsOf(fields.files).findLast((entry) => {
    const pattern = normalize(entry.replace(/^!/, '')).toLowerCase()
    // An exclusion without a slash applies at any depth.
    const isAnywhere = !entry.includes('/') && entry.startsWith('!')
    return (
      pattern === '.' || withFolders.some(nameMatcher(isAnywhere ? [pattern, `**/${pattern}`] : [pattern]))
    )
  })
  return decisive !== undefined && !decisive.startsWith('!')
}
