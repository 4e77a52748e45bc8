import { manifest, says } from '../../support/cases.js'
import { installed, tsconfig } from '../../support/project.js'
import { testRule } from '../../support/rule-tester.js'

const declarations = { 'index.d.ts': 'export interface Shape {}\nexport declare function draw(): void' }
const project = (fields, options) => ({
  ...manifest(fields),
  ...tsconfig({ module: 'nodenext', ...options }),
  ...installed('kit', {}, { 'index.js': '', ...declarations }),
  ...installed('plain'),
  ...installed('@types/plain', {}, declarations),
})
const verbatim = (fields) => project(fields, { verbatimModuleSyntax: true })
const typesOnly = project({ devDependencies: { '@types/plain': '1' } })
const options = [{ includeTypes: true }]
const undeclared = { errors: [{ messageId: 'undeclared' }] }

testRule('no-extraneous-dependencies', {
  file: 'a.ts',
  valid: [
    ...[
      "import type { Shape } from 'kit'",
      "import { type Shape } from 'kit'",
      "import { Shape } from 'kit'; let shape: Shape",
      "export { Shape } from 'kit'",
      "type Shape = import('kit').Shape",
    ].map((code) => ({ files: project(), code })),
    {
      name: 'any import in a declaration file',
      file: 'a.d.ts',
      files: verbatim(),
      code: "import { draw } from 'kit'",
    },
    {
      name: '@types is enough for types',
      files: typesOnly,
      options,
      code: "import type { Shape } from 'plain'",
    },
    {
      name: 'a whitelisted @types package',
      files: project(),
      options: [{ includeTypes: true, whitelist: ['@types/plain'] }],
      code: "import type { Shape } from 'plain'",
    },
  ],
  invalid: [
    {
      name: 'a value among types',
      files: verbatim(),
      code: "import { type Shape, draw } from 'kit'; draw()",
      ...undeclared,
    },
    { name: 'a re-exported value', files: project(), code: "export { draw } from 'kit'", ...undeclared },
    {
      name: 'an import that nothing uses yet',
      files: project(),
      code: "import { draw } from 'kit'",
      ...undeclared,
    },
    {
      name: '@types is not enough for values',
      files: typesOnly,
      code: "import { draw } from 'plain'; draw()",
      ...says('"plain" is not declared in package.json. Run `npm install plain`.'),
    },
    {
      name: 'includeTypes names the package that holds them',
      files: project(),
      options,
      code: "import type { Shape } from 'plain'",
      ...says('"@types/plain" is not declared in package.json. Run `npm install -D @types/plain`.'),
    },
    {
      name: 'inline types that still load the package',
      files: verbatim(),
      code: "import { type Shape, type Shape as Other } from 'kit'",
      output: "import type { Shape, Shape as Other } from 'kit'",
      errors: [
        { message: '"kit" is not declared in package.json. Write `import type`, so that it is not loaded.' },
      ],
    },
    {
      name: 'an inline type in a re-export, with a comment',
      files: verbatim({ devDependencies: { kit: '1' } }),
      options: [{ devDependencies: false }],
      code: "export{type/* why */Shape}from'kit'",
      output: "export type{/* why */Shape}from'kit'",
      errors: [{ messageId: 'wrongSection' }],
    },
    {
      name: 'no fix where types are checked too',
      files: verbatim(),
      options,
      code: "import { type Shape } from 'kit'",
      ...undeclared,
    },
  ],
})
