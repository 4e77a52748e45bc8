// Files that a tool loads by their name or place, so that nothing imports them.
import { relativePosix } from '../disk/paths.js'
import { declares, type Manifest } from '../packages/manifest.js'
import { isToolConfig } from '../tools/development-files.js'

const routeFiles = /^app\/(?:routes\/|(?:root|routes|entry\.\w+)\.\w+$)/
const byFramework = Object.entries({
  next: /^(?:src\/)?(?:pages\/|(?:middleware|proxy|instrumentation(?:-client)?|mdx-components)\.\w+$|app\/(?:.+\/)?(?:page|layout|route|loading|error|global-error|not-found|forbidden|unauthorized|template|default|sitemap|robots|manifest|icon|apple-icon|opengraph-image|twitter-image)\.\w+$)/,
  '@sveltejs/kit': /^src\/(?:routes\/(?:.+\/)?\+|params\/|hooks\.|service-worker)/,
  astro: /^src\/(?:pages\/|middleware|actions\/index\.|content[./]config\.)/,
  nuxt: /^(?:app\/|src\/)?(?:composables|utils|middleware|plugins|server|modules|stores|shared)\//,
  '@remix-run/dev': routeFiles,
  '@react-router/dev': routeFiles,
  'expo-router': /^(?:src\/)?app\//,
  gatsby: /^(?:gatsby-\w+\.|src\/(?:pages|templates|api)\/)/,
})
const everywhere = /\.stor(?:y|ies)\.\w+$|(?:^|\/)__mocks__\/|^\.storybook\/|^gulpfile\./

/** Which exports of a file a tool reads: all, or only the default one. */
export function exportsReadByTools(manifest: Manifest, file: string): '*' | 'default' | undefined {
  const relative = relativePosix(manifest.directory, file)
  const isRoute = byFramework.some(
    ([framework, pattern]) => pattern.test(relative) && declares(manifest, framework),
  )
  if (isRoute || everywhere.test(relative)) return '*'
  return isToolConfig(manifest, file) ? 'default' : undefined
}
