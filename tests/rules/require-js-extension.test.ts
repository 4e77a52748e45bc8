import { tsconfig } from '../support/project.js'
import { testRule } from '../support/rule-tester.js'

testRule('require-js-extension', {
  valid: [{ name: 'a complete specifier', files: { 'b.js': '' }, code: "import './b.js'" }],
  invalid: [
    {
      name: 'a TypeScript source gets the extension that it compiles to',
      files: { ...tsconfig({ module: 'nodenext' }), 'b.ts': '' },
      file: 'a.ts',
      code: "import './b'",
      output: "import './b.js'",
      errors: [{ messageId: 'required', column: 8, endColumn: 13 }],
    },
  ],
})
