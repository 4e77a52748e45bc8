import type { Tool } from '../../steps/tool.js'

export const pathHooks: Tool = {
  name: 'tsconfig-paths, esbuild-register and their like',
  role: 'helper',
  summary: 'That a program which loads one may map aliases, or compile what it loads',
  packages: `tsconfig-paths esm-module-alias app-module-path esbuild-register @babel/register @swc/register
    @swc-node/register sucrase ts-node tsx esm jiti`.split(/\s+/),
  hookModules: /^(?:tsconfig-paths|app-module-path|esm|jiti|ts-node|tsx)(?:\/|$)|^[^.].*\bregister$/,
}
