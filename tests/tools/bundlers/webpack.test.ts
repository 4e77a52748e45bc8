import { test } from 'vitest'
import { aliasedSources } from '../../support/apps.js'
import { expectPlantedFaults } from '../../support/planted.js'

test('aliases in a config that a script names, or one beside it', () =>
  expectPlantedFaults({
    ...aliasedSources,
    'package.json': { name: 'app', scripts: { build: 'webpack --config build/production.js' } },
    'build/production.js': "require('./base')",
    'build/base.js':
      "module.exports = { resolve: { alias: { '@': 'src' }, modules: ['src', 'node_modules'] } }",
    'src/b.js': "import 'api'\nimport 'apis' // no-unresolved-exports",
  }))
