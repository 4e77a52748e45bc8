import fs from 'node:fs'
import { expect, test } from 'vitest'
import resolute from '../../src/index.js'
import { binOf, checkout } from '../support/commands.js'
import { runNode } from '../support/hosts.js'
import { installed } from '../support/project.js'
import { aliasedMonorepo } from './aliased-monorepo.js'

function projectWith(files) {
  const project = aliasedMonorepo({
    '.oxlintrc.json': {
      jsPlugins: ['eslint-plugin-resolute'],
      categories: { correctness: 'off' },
      rules: resolute.configs.recommended.rules,
      settings: { resolute: { alias: { '~': './app/src' } } },
    },
    ...files,
  })
  fs.symlinkSync(checkout, project.path('node_modules/eslint-plugin-resolute'), 'junction')
  return project
}

function oxlint(project, ...args) {
  const { diagnostics } = JSON.parse(runNode(project, [binOf('oxlint'), '--format', 'json', ...args, 'app']))
  return diagnostics.map(({ filename, code, message }) => `${filename} ${code ?? message}`).sort()
}

test('every recommended rule reports through jsPlugins', () => {
  const project = projectWith({
    ...installed('stray'),
    'app/data.json': {},
    'app/attribute.js': "import './data.json'\n",
    'app/name.js': "import { kart } from './src/cart.js'\n",
    'app/src/extension.ts': "import './cart'\n",
    'app/src/extraneous.ts': "import 'stray'\n",
    'app/src/good.ts':
      "import { price } from '@shop/lib'\nimport type { Cart } from '~/cart.js'\nexport const a: Cart = price\n",
    'app/src/private.ts': "import '../../lib/src/index.js'\n",
    'app/src/unresolved.ts': "import '@app/nope.js'\n",
  })
  expect(oxlint(project)).toEqual([
    'app/attribute.js resolute(require-json-attribute)',
    'app/name.js resolute(no-unresolved-names)',
    'app/src/extension.ts resolute(require-js-extension)',
    'app/src/extraneous.ts resolute(no-extraneous-dependencies)',
    'app/src/private.ts resolute(no-private-subpath)',
    'app/src/unresolved.ts resolute(no-unresolved-exports)',
  ])
})

test('fixes land in the right place after text that is not ASCII', () => {
  const code = (cart, lib) =>
    `// café 🛒\nimport '${cart}'\nexport type A = import('${cart}').Cart\nimport '${lib}'\n`
  const project = projectWith({ 'app/src/a.ts': code('./cart', '../../lib/src/index.js') })
  oxlint(project, '--fix')
  expect(project.read('app/src/a.ts')).toBe(code('./cart.js', '@shop/lib'))
})

test('the scripts of components are judged as components', () => {
  const script = `<script lang="ts">\nimport './cart'\nimport './nope'\n</script>\n`
  expect(oxlint(projectWith({ 'app/src/A.vue': script, 'app/src/B.svelte': script }))).toEqual([
    'app/src/A.vue resolute(no-unresolved-exports)',
    'app/src/B.svelte resolute(no-unresolved-exports)',
  ])
})
