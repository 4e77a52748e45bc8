import { isTrueOfEveryRoute } from '../graph/reach/every-route.js'
import type { Importer } from '../resolver/importer.js'
import type { Context } from './context.js'
import type { LintedFile } from './linted-file.js'

/** Why `with { … }` would leave code that the project's own compiler or parser refuses. */
export function obstacleToAttributes(
  { languageOptions }: Context,
  { importer, isTypeScript, path: file }: LintedFile,
): string | undefined {
  const project = isTypeScript ? importer.project : undefined
  if (project && /^(?:[0-4]\.|5\.[0-2]\.)/.test(project.typescriptVersion))
    return ' First update TypeScript to 5.3, which is the first to read `with`.'
  if (project && !isTrueOfEveryRoute(importer, file, allowsAttributes))
    return ' First set "module" to "nodenext" in tsconfig, as the current setting does not allow it.'
  const { ecmaVersion, parser } = languageOptions
  const isEspree = parser !== undefined && 'latestEcmaVersion' in parser
  return isEspree && Number(ecmaVersion) < 2025 ? " First raise ESLint's ecmaVersion to 2025." : undefined
}

function allowsAttributes({ project }: Importer): boolean {
  return !project || ['esnext', 'node18', 'node20', 'nodenext', 'preserve'].includes(project.module)
}
