export interface PackageRequest {
  name: string
  /** As `exports` spells it: `.` or `./rest`. */
  subpath: string
}

/** Splits a bare specifier as Node does, or gives nothing where Node finds no package name in it. */
export function parsePackageRequest(specifier: string): PackageRequest | undefined {
  const name = /^(?:@[^/]*\/[^/]*|[^@/.][^/]*)/.exec(specifier)?.[0]
  if (name === undefined || /[\\%]/.test(name)) return undefined
  return { name, subpath: `.${specifier.slice(name.length)}` }
}

export function specifierFor(name: string, subpath: string): string {
  return name + subpath.slice(1)
}

/** Whether a registry could hold this name. Such a name is also safe in any shell. */
export function isPublishableName(name: string): boolean {
  const isWellFormed = /^(?:@[a-z\d][\w.-]*\/[\w-][\w.-]*|[a-z\d][\w.-]*)$/i.test(name)
  return isWellFormed && name.length <= 214 && !/^(?:node_modules|favicon\.ico)$/i.test(name)
}

export function typesPackageFor(name: string): string {
  return `@types/${name.startsWith('@') ? name.slice(1).replace('/', '__') : name}`
}
