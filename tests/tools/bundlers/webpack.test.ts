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

test("a rule's own resolve adds extensions and aliases", () =>
  expectPlantedFaults({
    'package.json': {
      name: 'app',
      private: true,
      scripts: { build: 'webpack' },
      devDependencies: { webpack: '^5.0.0' },
    },
    'webpack.config.js': `const resolve = { extensions: ['.js', '.jsx'], alias: { parts: __dirname + '/src' } }
      module.exports = { module: { rules: [{ oneOf: [{ test: /\\.jsx?$/, resolve }] }] } }`,
    'src/index.js': "import './cart'\nimport 'parts/cart'\nimport './till' // require-js-extension",
    'src/cart.jsx': '',
    'src/till.mjs': '',
  }))
