import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { checkout } from './support/commands.js'

const layers = [
  'disk',
  'syntax',
  'packages',
  'projects',
  'steps',
  'tools',
  'routes',
  'resolver',
  'graph',
  'lint',
  'rules',
]
const source = path.join(checkout, 'src')
const files = fs
  .readdirSync(source, { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => name.replaceAll(path.sep, '/'))

/** Imports of types count too. */
const importsOf = (file) =>
  [...fs.readFileSync(path.join(source, file), 'utf8').matchAll(/ from '(\.[^']+)\.js'$/gm)].map(
    ([, specifier]) => path.posix.join(path.posix.dirname(file), `${specifier}.ts`),
  )
const graph = new Map(files.map((file) => [file, importsOf(file)]))

/** The helpers at the top of src lie below every layer, and the entry above them all. */
const rankOf = (file) => (file === 'index.ts' ? layers.length : layers.indexOf(file.split('/')[0]))

test('every folder is a layer, and imports only from those before it', () => {
  expect(new Set(files.filter((file) => file.includes('/')).map((file) => file.split('/')[0]))).toEqual(
    new Set(layers),
  )
  const upwards = files.flatMap((file) =>
    graph.get(file).flatMap((target) => (rankOf(target) > rankOf(file) ? `${file} -> ${target}` : [])),
  )
  expect(upwards).toEqual([])
})

test('no files import each other in a circle', () => {
  const done = new Set()
  const circles = []
  function visit(file, trail) {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' -> '))
    else if (!done.has(file)) for (const next of graph.get(file)) visit(next, [...trail, file])
    done.add(file)
  }
  visit('index.ts', [])
  expect(circles).toEqual([])
  expect(files.filter((file) => !done.has(file))).toEqual(['resolver/index.ts'])
})
