import svelteParser from 'svelte-eslint-parser'
import { describe, expect, test } from 'vitest'
import vueParser from 'vue-eslint-parser'
import { componentParsers } from '../support/components.js'
import { findings } from '../support/hosts.js'
import { eslintFor, fix } from '../support/lint.js'
import { createProject, installed, tsconfig } from '../support/project.js'

const formats = {
  vue: (script, markup = '') =>
    `<template><p>é</p>${markup}</template>\n<script setup lang="ts">\n${script}\n</script>\n`,
  svelte: (script, markup = '') => `<p>é</p>${markup}\n<script lang="ts">\n${script}\n</script>\n`,
}

describe.each(Object.entries(formats))('.%s', (extension, component) => {
  const file = `App.${extension}`
  const projectWith = (code) =>
    createProject({
      'package.json': { name: 'app', type: 'module' },
      ...tsconfig({ module: 'preserve' }, { include: ['*.ts', `*.${extension}`] }),
      ...installed('stray'),
      ...installed(
        '@types/shapes',
        {},
        { 'index.d.ts': 'export interface Shape {}\nexport class Circle {}' },
      ),
      'store.ts': 'export const count = 1\n',
      [`Child.${extension}`]: component(''),
      [file]: code,
    })
  async function lint(code) {
    const project = projectWith(code)
    return findings(project, await eslintFor(project, componentParsers).lintFiles(file))
  }

  test('faults are underlined in the script', async () => {
    const script = `import Child from './Child.${extension}'
      import Gone from './Gone.${extension}'
      import { count } from './store'
      import 'stray'
      console.log(count)`
    expect(await lint(component(script, '<Child /><Gone />'))).toEqual([
      `${file} no-extraneous-dependencies 'stray'`,
      `${file} no-unresolved-exports './Gone.${extension}'`,
    ])
  })

  test('names are checked in a JavaScript script', async () => {
    const code = component("import { count, amount } from './store'").replace(' lang="ts"', '')
    expect(await lint(code)).toEqual([`${file} no-unresolved-names amount`])
  })

  test('a name that only the markup uses must exist at run time', async () => {
    expect(await lint(component("import type { Shape } from 'shapes'\nlet shape: Shape"))).toEqual([])
    expect(await lint(component("import { Circle } from 'shapes'", '<Circle />'))).toEqual([
      `${file} no-unresolved-exports 'shapes'`,
    ])
  })

  test('a fix changes only the specifier', async () => {
    const project = projectWith(component(`import Child from './child.${extension}'`, '<Child />'))
    expect(await fix(project, file, componentParsers)).toEqual([])
    expect(project.read(file)).toBe(component(`import Child from './Child.${extension}'`, '<Child />'))
  })
})

test.each([
  ['a.vue', vueParser],
  ['a.svelte', svelteParser],
])('fixes the script of %s', async (file, parser) => {
  const project = createProject({ 'Other.js': '', [file]: "<script>\nimport './other.js'\n</script>\n" })
  expect(await fix(project, file, [{ files: [file], languageOptions: { parser } }])).toEqual([])
  expect(project.read(file)).toBe("<script>\nimport './Other.js'\n</script>\n")
})
