// Builds the apps with the real tools, and tells which of them fail.
import path from 'node:path'
import { builders } from '../../support/browser-apps.js'
import { createProject, link } from '../../support/project.js'
import { judgePath, node24, run } from '../tools.js'

const svelte = ['vite', 'svelte', '@sveltejs/vite-plugin-svelte']
const react = ['next', 'react', 'react-dom']
const viteBuild = ['vite/bin/vite.js', 'build']
// Pages are compiled and not rendered.
const nextBuild = ['next/dist/bin/next', 'build', '--experimental-build-mode', 'compile']

const setups = {
  Turbopack: { packages: react, command: nextBuild },
  'Next with webpack': { packages: react, command: [...nextBuild, '--webpack'] },
  'Vite 7': { packages: ['vite-7'], command: viteBuild },
  'Vite 8': { packages: ['vite'], command: viteBuild },
  webpack: { packages: ['webpack', 'webpack-cli'], command: ['webpack/bin/webpack.js'] },
  'SvelteKit 2': { packages: ['sveltekit-2', ...svelte], command: viteBuild },
  'SvelteKit 3': { packages: ['@sveltejs/kit', ...svelte], command: viteBuild },
}

const realNames = { 'vite-7': 'vite', 'sveltekit-2': '@sveltejs/kit' }

export function install(builder, apps) {
  const links = setups[builder].packages.map((name) => [
    `node_modules/${realNames[name] ?? name}`,
    link(judgePath(name)),
  ])
  const project = createProject(
    Object.assign(Object.fromEntries(links), builders[builder].base, ...apps.map(({ files }) => files)),
  )
  // Turbopack follows no link out of its root.
  const config = `export default { turbopack: { root: ${JSON.stringify(path.parse(project.root).root)} } }`
  return setups[builder].packages === react ? project.write({ 'next.config.mjs': config }) : project
}

/** What the build printed, if it failed. */
function errorOf(builder, apps) {
  const project = install(builder, apps)
  const [program, ...args] = setups[builder].command
  const { status, stdout, stderr } = run(project, node24, project.path(`node_modules/${program}`), ...args)
  // Turbopack's warnings come first, and name files too.
  return status === 0 ? undefined : (stdout + stderr).split('Turbopack build failed').at(-1)
}

/** Next takes long to start, so it gets all apps at once, and then again without those that its errors name. */
function failingTogether(builder, apps) {
  const error = errorOf(builder, apps)
  if (error === undefined) return []
  const named = apps.filter(({ files }) => Object.keys(files).some((file) => error.includes(file)))
  if (named.length === 0) throw new Error(error)
  return [
    ...named,
    ...failingTogether(
      builder,
      apps.filter((app) => !named.includes(app)),
    ),
  ]
}

export function failingApps(builder) {
  const { apps } = builders[builder]
  return setups[builder].packages === react
    ? failingTogether(builder, apps)
    : apps.filter((app) => errorOf(builder, [app]) !== undefined)
}
