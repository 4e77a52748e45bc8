import type { Tool } from '../steps/tool.js'
import { esbuild } from './bundlers/esbuild.js'
import { otherBundlers } from './bundlers/others.js'
import { parcel } from './bundlers/parcel.js'
import { rolldown } from './bundlers/rolldown.js'
import { rollup } from './bundlers/rollup.js'
import { rsbuild } from './bundlers/rsbuild.js'
import { rspack } from './bundlers/rspack.js'
import { sveltePackage } from './bundlers/svelte-package.js'
import { tsdown } from './bundlers/tsdown.js'
import { tsup } from './bundlers/tsup.js'
import { unbuild } from './bundlers/unbuild.js'
import { vite } from './bundlers/vite.js'
import { webpack } from './bundlers/webpack.js'
import { babel } from './compilers/babel.js'
import { swc } from './compilers/swc.js'
import { tscAlias } from './compilers/tsc-alias.js'
import { tsc } from './compilers/tsc.js'
import { angular } from './frameworks/angular.js'
import { astro } from './frameworks/astro.js'
import { createReactApp } from './frameworks/create-react-app.js'
import { docusaurus } from './frameworks/docusaurus.js'
import { ember } from './frameworks/ember.js'
import { gatsby } from './frameworks/gatsby.js'
import { laravelMix } from './frameworks/laravel-mix.js'
import { meteor } from './frameworks/meteor.js'
import { metro } from './frameworks/metro.js'
import { next } from './frameworks/next.js'
import { nitro } from './frameworks/nitro.js'
import { nuxt } from './frameworks/nuxt.js'
import { quasar } from './frameworks/quasar.js'
import { reactRouter } from './frameworks/react-router.js'
import { svelteKit } from './frameworks/sveltekit.js'
import { vitePress } from './frameworks/vitepress.js'
import { vueCli } from './frameworks/vue-cli.js'
import { eslint } from './helpers/eslint.js'
import { housekeeping } from './helpers/housekeeping.js'
import { icons } from './helpers/icons.js'
import { moduleAlias } from './helpers/module-alias.js'
import { nodePath } from './helpers/node-path.js'
import { pathHooks } from './helpers/path-hooks.js'
import { plainConfigs } from './helpers/plain-configs.js'
import { plainNames } from './helpers/plain-names.js'
import { taskFiles } from './helpers/task-files.js'
import { cypress } from './runners/cypress.js'
import { jest } from './runners/jest.js'
import { mocha } from './runners/mocha.js'
import { playwright } from './runners/playwright.js'
import { storybook } from './runners/storybook.js'
import { typeTests } from './runners/type-tests.js'
import { vitest } from './runners/vitest.js'
import { bun } from './runtimes/bun.js'
import { deno } from './runtimes/deno.js'
import { electron } from './runtimes/electron.js'
import { k6 } from './runtimes/k6.js'
import { nodeHooks } from './runtimes/node-hooks.js'
import { node } from './runtimes/node.js'
import { tsNode } from './runtimes/ts-node.js'
import { tsx } from './runtimes/tsx.js'
import { vscode } from './runtimes/vscode.js'
import { wrangler } from './runtimes/wrangler.js'
import { yarnPnp } from './runtimes/yarn-pnp.js'

/** Every supported tool. Where several take a file, the first one names its route. */
export const tools: readonly Tool[] = [
  ...[node, tsx, tsNode, nodeHooks, bun, deno, k6],
  ...[typeTests, playwright, cypress, storybook, vitest, jest, mocha],
  ...[metro, vueCli, nuxt, nitro, quasar, laravelMix, next, docusaurus, angular, reactRouter],
  ...[svelteKit, astro, vitePress, ember, gatsby, createReactApp, meteor, wrangler],
  ...[
    vite,
    webpack,
    rspack,
    rsbuild,
    rollup,
    rolldown,
    esbuild,
    tsup,
    tsdown,
    unbuild,
    parcel,
    sveltePackage,
    otherBundlers,
  ],
  ...[babel, tsc, tscAlias, swc],
  ...[
    electron,
    vscode,
    yarnPnp,
    moduleAlias,
    nodePath,
    pathHooks,
    eslint,
    plainConfigs,
    plainNames,
    icons,
    taskFiles,
    housekeeping,
  ],
]
