import { test } from 'vitest'
import { manifest } from '../../support/cases.js'
import { expectPlantedFaults } from '../../support/planted.js'

test('VitePress brings its own Vue', () =>
  expectPlantedFaults({
    ...manifest(),
    '.vitepress/theme/index.js': "import 'vue'\nimport 'vuex' // no-unresolved-exports",
  }))
