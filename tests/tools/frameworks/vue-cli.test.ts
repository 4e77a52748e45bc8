import { test } from 'vitest'
import { aliasedSources, expectAliasesAndExternals } from '../../support/apps.js'
import { expectPlantedFaults, ranges } from '../../support/planted.js'

test('the alias that is built into the framework', () =>
  expectPlantedFaults({
    ...aliasedSources,
    'package.json': { name: 'app', devDependencies: ranges('@vue/cli-service') },
  }))

test('the aliases and externals of vue-cli', () =>
  expectAliasesAndExternals({
    'vue.config.js':
      "export default { chainWebpack: (config) => { config.resolve.alias.set('host', find()) } }",
  }))
