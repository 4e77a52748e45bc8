import { createProject, installed, link } from '../support/project.js'

/** An app that reaches its own code through `paths`, and a sibling whose `dist` is not built yet. */
export function aliasedMonorepo(files) {
  return createProject({
    'package.json': { name: 'root', private: true, workspaces: ['app', 'lib'] },
    'node_modules/@shop/lib': link('lib'),
    ...installed('external'),
    'lib/package.json': { name: '@shop/lib', type: 'module', exports: { '.': './dist/index.js' } },
    'lib/tsconfig.json': { compilerOptions: { module: 'nodenext', rootDir: 'src', outDir: 'dist' } },
    'lib/src/index.ts': 'export const price = 1\n',
    'app/package.json': { name: 'app', type: 'module', dependencies: { '@shop/lib': '*', external: '*' } },
    'app/tsconfig.json': { compilerOptions: { module: 'nodenext', paths: { '@app/*': ['./src/*'] } } },
    'app/src/cart.ts': 'export const cart = 1\nexport const total = 2\nexport interface Cart {}\n',
    ...files,
  })
}
