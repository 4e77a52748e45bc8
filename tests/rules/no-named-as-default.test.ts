import { testRule } from '../support/rule-tester.js'

const given = (text, more) => ({
  name: text,
  files: { 'b.ts': text, ...more },
  code: "import Pot from './b.js'",
})
const reported = (text, more) => ({ ...given(text, more), errors: [{ messageId: 'otherValue', column: 8 }] })
const inner = { 'c.ts': 'export class Pot {}\nexport default Pot' }

testRule('no-named-as-default', {
  file: 'a.ts',
  valid: [
    given('export default class Pot {}'),
    given('export class Pot {}\nexport default Pot'),
    given('export default function Pot() {}\nexport { Pot }'),
    given('const p = make()\nexport { p as Pot, p as default }'),
    given('const p = make()\nexport const Pot = p\nexport default p as Thing'),
    given('export const Pot = kit.Pot\nexport default kit.Pot'),
    given('export const Pot = () => {}\nexport default Object.assign(Pot, { lid: 1 })'),
    given('export interface Pot {}\nexport default make()'),
    given('export const Pot = 1'),
    given("export { default, Pot } from './c.js'", inner),
    given("export { default, default as Pot } from './c.js'", inner),
    given("import { Pot } from './c.js'\nexport * from './c.js'\nexport default Pot", inner),
    given("import * as all from './c.js'\nexport * as Pot from './c.js'\nexport default all", inner),
    given("export { Pot, default } from 'absent'"),
    given('export const Pot = 1\nexport default ('),
    given('const a = b, b = a\nexport { a as Pot, a as default }'),
    { files: { 'b.cjs': 'exports.Pot = 1\nexports.default = 2' }, code: "import Pot from './b.cjs'" },
    { ...given('export const Pot = 1\nexport default 2'), code: "import { default as Pot } from './b.js'" },
    { ...given('export const Pot = 1\nexport default 2'), code: "import Pot from './b.ts?raw'" },
  ],
  invalid: [
    reported('export function Pot() {}\nexport default wrap(Pot)'),
    reported('export const Pot = 1\nexport default 2'),
    reported('export const { Pot, Pan } = kit\nexport default Pan'),
    reported("export * from './c.js'\nexport default class Pot {}", inner),
  ],
})
