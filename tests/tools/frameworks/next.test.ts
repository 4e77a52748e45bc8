import { describe, test } from 'vitest'
import { expectAliasesAndExternals, toSource, withPath } from '../../support/apps.js'
import { expectPlantedFaults, ranges, stubs } from '../../support/planted.js'
import { installed } from '../../support/project.js'

const vite = { devDependencies: ranges('vite') }

describe('Next.js', () => {
  test.each([
    ['js', 'jsconfig.json', {}],
    ['tsx', 'tsconfig.json', { module: 'esnext', moduleResolution: 'bundler', noEmit: true, allowJs: true }],
  ])('with .%s pages', (extension, config, options) =>
    expectPlantedFaults({
      'package.json': { name: 'site', private: true, dependencies: ranges('next') },
      [config]: { compilerOptions: { ...options, paths: { '@/*': ['./*'] } } },
      ...installed('next', {}, { 'link.js': 'module.exports = load()', 'font/google/index.js': '' }),
      ...stubs('client-only', 'postcss'),
      'next.config.mjs': 'export default {}',
      'app/page.module.css': '',
      [`components/nav.${extension}`]: 'export default () => <nav />',
      [`app/(shop)/[id]/page.${extension}`]: `
        import 'server-only'
        import 'client-only' // no-unresolved-exports
        import Link from 'next/link'
        import { Inter } from 'next/font/google'
        import Nav from '@/components/nav'
        import styles from '../../page.module.css'
        import '@/components/footer' // no-unresolved-exports
        import 'next/lnk' // no-unresolved-exports
        import 'postcss' // no-extraneous-dependencies
        export default () => <Link font={Inter} style={styles}><Nav /></Link>`,
    }),
  )
})

test("a framework's own modules are missing without it", () =>
  expectPlantedFaults({
    'package.json': { name: 'app', ...vite },
    'src/a.js': "import 'server-only' // no-unresolved-exports",
  }))

test('the aliases and externals of Next', () =>
  expectAliasesAndExternals({
    'next.config.js': withPath(`export default withLocale({ webpack(config) {
        config.resolve.alias = { ...config.resolve.alias, ...${toSource} }
        config.externals.push('host')
        return config
      } })`),
  }))
