// What is known about bundlers and the frameworks built on them. Plain data.

export interface Tool {
  /** The packages that show it is in use. */
  packages: string[]
  /** A framework builds all of a package's code. Other tools may leave some of it to Node. */
  isFramework?: true
  /** Metro adds platform suffixes, and some Vue tools the `.vue` extension. */
  flavour?: 'metro' | 'vue'
  /** Specifiers that it answers itself, whatever is installed. */
  ownModules?: RegExp
  /** Aliases that it defines without any config. */
  ownAliases?: RegExp
}

export const tools: Tool[] = [
  { packages: ['react-native', 'expo'], isFramework: true, flavour: 'metro' },
  { packages: ['@vue/cli-service'], isFramework: true, flavour: 'vue', ownAliases: /^@\// },
  {
    packages: ['nuxt', '@quasar/app-vite', '@quasar/app-webpack', 'laravel-mix'],
    isFramework: true,
    flavour: 'vue',
  },
  {
    packages: ['next'],
    isFramework: true,
    ownModules: /^(?:server-only|client-only|styled-jsx(?:\/css|\/style)?)$/,
  },
  {
    packages: ['@docusaurus/core'],
    isFramework: true,
    ownAliases: /^@(?:site|theme|theme-original|generated|docusaurus)\//,
  },
  {
    packages: [
      '@angular/core',
      '@react-router/dev',
      '@remix-run/dev',
      '@sveltejs/kit',
      'astro',
      'ember-cli',
      'gatsby',
      'react-scripts',
      'wrangler',
    ],
    isFramework: true,
  },
  { packages: ['vite'], ownModules: /^vite\/modulepreload-polyfill$/ },
  { packages: ['webpack', 'parcel', '@rspack/core', '@rsbuild/core'] },
]

export const bundlerConfigName =
  /^(?:vite|webpack|rspack|rsbuild|rollup|rolldown|esbuild|tsup|tsdown|next|nuxt|astro|svelte|metro|vue|craco)\.(?:.+\.)?(?:config|common|dev|prod)\.(?:.+\.)?[cm]?[jt]s$/

export const babelConfigName = /^(?:\.babelrc|babel\.config\.)/

export const bundlerCommand =
  /(?:^|[\s&;|(])(?:vite|webpack(?:-dev-server)?|parcel|rspack|rsbuild|rollup|rolldown|esbuild|tsup|tsdown|ncc|unbuild)(?=\s|$)/

/** Vitest's tests and Vite's configs go through Vite, even in a package whose other code is for Node. */
export const loadedByVite = /\.(?:test|spec|bench)\.[cm]?[jt]s$|^vite(?:st)?\.(?:config|workspace|setup)\./
