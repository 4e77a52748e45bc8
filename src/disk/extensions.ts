import path from 'node:path'

/** The sources that compile to each extension, in tsc's order. */
export const sourceExtensions: Readonly<Record<string, readonly string[] | undefined>> = {
  '.js': ['.ts', '.tsx'],
  '.jsx': ['.tsx', '.ts'],
  '.mjs': ['.mts'],
  '.cjs': ['.cts'],
}

/** These are asked many times for each file, and in a cold run a set is cheaper than a regular expression. */
function hasExtensionAmong(list: string): (file: string) => boolean {
  const extensions = new Set(list.split(' '))
  return (file) => extensions.has(file.slice(file.lastIndexOf('.')))
}

export const isTypeScript = hasExtensionAmong('.ts .mts .cts .tsx')
export const isJavaScript = hasExtensionAmong('.js .mjs .cjs')
export const isScript = hasExtensionAmong('.js .mjs .cjs .jsx .ts .mts .cts .tsx')
export const isComponent = hasExtensionAmong('.vue .svelte .astro')
export const isDeclaration = (file: string) =>
  file.includes('.d.') && /\.d\.(?:[cm]?ts|[^./\\]+\.ts)$/.test(file)
export const isPage = (file: string) => /\.(?:html|mdx)$/.test(file) || isMarkdown(file)

export const isMarkdown = (file: string) => /\.(?:md|svx)$/.test(file)

/** Like `path.extname`, but `.d.ts` and its kin count as one extension. */
export function extensionOf(file: string): string {
  return (file.includes('.d.') ? /\.d\.[cm]?ts$/.exec(file)?.[0] : undefined) ?? path.extname(file)
}

export function withoutExtension(file: string): string {
  return file.slice(0, file.length - extensionOf(file).length)
}

/** The extension of the JavaScript that a source compiles to, or that a declaration describes. */
export function emittedExtension(file: string, jsx?: string): string {
  const extension = extensionOf(file)
  if (extension === '.tsx') return jsx === 'preserve' ? '.jsx' : '.js'
  return extension.replace(/^(?:\.d)?\.([cm]?)ts$/, '.$1js')
}

/** The extension of the declarations that describe a script. */
export function declarationExtension(file: string): string {
  return emittedExtension(file).replace(/^\.([cm]?)jsx?$/, '.d.$1ts')
}

/** The declarations that tsc takes for a JavaScript file. Any other file stands for itself. */
export function declarationsBeside(file: string): string {
  return file.replace(/\.([cm]?)jsx?$/, '.d.$1ts')
}

/** The names that a module may have under platform suffixes, such as `a.ios.ts`. */
export function platformFiles(stem: string, suffixes: readonly string[]): string[] {
  return suffixes.flatMap((suffix) =>
    ['.ts', '.tsx', '.js', '.jsx'].map((extension) => stem + suffix + extension),
  )
}
