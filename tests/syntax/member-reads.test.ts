import { test } from 'vitest'
import { manifest } from '../support/cases.js'
import { expectPlantedFaults, ranges } from '../support/planted.js'
import { installed } from '../support/project.js'

test('code that looks before it reads or calls is left alone', () =>
  expectPlantedFaults({
    ...manifest({ dependencies: ranges('kit') }),
    ...installed('kit', {}, { 'index.js': 'exports.__esModule = true\nexports.default = () => 1' }),
    'b.js': 'export const b = 1',
    'a.js': `
      import * as ns from './b.js'
      import kit from 'kit'
      const { c = 1 } = await import('./b.js')
      console.log(ns.default ?? ns.b, ns.d?.(), ns['e'], typeof kit === 'function' ? kit() : kit.default())
      console.log(ns.f) // no-unresolved-names
      import('./b.js').then(({ g }) => g) // no-unresolved-names`,
  }))
