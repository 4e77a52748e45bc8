import type { Platform } from './resolve-options.js'

const nodeConditions = ['node', 'node-addons', 'module-sync']

export const nodePlatform: Platform = { conditions: nodeConditions, mainFields: ['main'] }

export const browserPlatform: Platform = {
  conditions: ['module', 'browser'],
  mainFields: ['browser', 'module', 'main', 'svelte'],
}

/** Node's, with the conditions that bundlers and their plugins set. */
export const serverPlatform: Platform = {
  conditions: [...nodeConditions, 'module', 'development', 'production', 'svelte', 'style'],
  mainFields: ['main', 'module'],
}

/** A bundler sets one of these along with `browser`, by its mode. */
export const browserPlatformInAnyMode: Platform = {
  ...browserPlatform,
  conditions: [...browserPlatform.conditions, 'development', 'production', 'svelte', 'style'],
}

export const browserPlatformOfBuild: Platform = {
  ...browserPlatform,
  conditions: [...browserPlatform.conditions, 'production'],
}
