import { expect, test } from 'vitest'
import { using } from '../../support/apps.js'
import { reports } from '../../support/lint.js'
import { createProject } from '../../support/project.js'
import { only } from '../../support/reports.js'

const kitPlugin = "import { sveltekit } from '@sveltejs/kit/vite'"

test.each([
  ['nuxt', 'nuxt.config.js', "export default { srcDir: 'web' }", 'web/composables/a.js'],
  ['nitropack', 'nitro.config.js', "export default { srcDir: 'web' }", 'web/routes/a.js'],
  ['@react-router/dev', 'react-router.config.js', "export default { appDirectory: 'web' }", 'web/root.js'],
  [
    '@sveltejs/kit',
    'svelte.config.js',
    "export default { kit: { files: { routes: 'web' } } }",
    'web/+page.js',
  ],
  [
    '@sveltejs/kit',
    'vite.config.js',
    `${kitPlugin}\nexport default { plugins: [sveltekit({ files: { src: 'web' } })] }`,
    'web/hooks.server.js',
  ],
])('the entries of %s follow %s', async (name, config, text, entry) => {
  const source = 'export const a = 1'
  const project = createProject({ ...using(name), [config]: text, [entry]: source, 'web/other.js': source })
  const lint = (file) => reports(project, file, only('no-unused-modules', { unusedExports: true }))
  expect(await lint(entry)).toEqual([])
  expect(await lint('web/other.js')).toHaveLength(1)
})
