import { describe, test } from 'vitest'
import { expectPlantedFaults, ranges } from '../../support/planted.js'
import { installed, tsconfig } from '../../support/project.js'

describe('React Native', () => {
  const screen = `
    import './button'
    import './haptics'
    require('../assets/logo.png')
    require('../assets/gone.png') // no-unresolved-exports
    import './buton' // no-unresolved-exports
  `
  const files = {
    'src/button.ios.tsx': '',
    'src/button.android.tsx': '',
    'src/haptics.native.js': '',
    'assets/logo@2x.png': '',
  }

  test('Expo, with a tsconfig that extends it', () =>
    expectPlantedFaults({
      ...files,
      'package.json': { name: 'app', main: 'expo-router/entry', dependencies: ranges('expo') },
      ...installed(
        'expo',
        {},
        { 'tsconfig.base.json': { compilerOptions: { module: 'preserve', noEmit: true } } },
      ),
      ...tsconfig({ paths: { '@/*': ['./src/*'] } }, { extends: 'expo/tsconfig.base' }),
      'src/screen.tsx': `import '@/button'${screen}`,
    }))

  test("bare, with aliases in Babel's config", () =>
    expectPlantedFaults({
      ...files,
      'package.json': { name: 'app', dependencies: ranges('react-native') },
      ...installed('react-native', {}, { 'index.js': "// @flow\nimport typeof View from './View'" }),
      'babel.config.js': `module.exports = { plugins: [
        ['module-resolver', { root: ['./src'], alias: { '@assets': './assets' } }],
        ['module:react-native-dotenv', { moduleName: '@env' }],
      ] }`,
      'src/theme/index.js': '',
      'src/screen.js': `
        import { View } from 'react-native'
        import '@assets/logo.png'
        import '@env'
        import 'theme'
        import 'themes' // no-unresolved-exports${screen}`,
    }))
})
