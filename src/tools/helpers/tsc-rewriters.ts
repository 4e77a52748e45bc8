import type { Tool } from '../../steps/tool.js'

export const tscRewriters: Tool = {
  name: 'tsc-alias and its like',
  role: 'helper',
  summary:
    "That something rewrites or maps `paths` in tsc's output, as tsconfig-paths, ts-patch, SWC and Nest do",
  packages: `tsc-alias tsconfig-paths tscpaths resolve-tspaths tsconfig-replace-paths ts-patch ttypescript
    typescript-transform-paths tsc-esm-fix fix-esm-import-path esm-module-alias link-module-alias app-module-path ts-add-js-extension @swc/cli @nestjs/cli
    nx`.split(/\s+/),
  commands: ['tsc-alias', 'tspc', 'ttsc', 'swc', 'nest'],
  rewrites: true,
}
