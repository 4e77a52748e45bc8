import type { Tool } from '../../steps/tool.js'

export const icons: Tool = {
  name: 'unplugin-icons, UnoCSS',
  role: 'helper',
  summary: 'Their virtual modules, and the icon sets that they load',
  packages: [
    'unplugin-icons',
    'unocss',
    '@unocss/nuxt',
    '@unocss/vite',
    '@nuxt/icon',
    'astro-icon',
    '@iconify/tailwind',
    '@iconify/tailwind4',
  ],
  traits: { fallbacks: [{ pattern: /^(?:~icons\/|virtual:(?:icons\/|uno)|uno(?:\.css$|:))/ }] },
  loadsPackage: (name) => /^@iconify(?:-json\/|\/json$)/.test(name),
}
