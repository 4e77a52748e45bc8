import { describe, test } from 'vitest'
import { app, expectFaultsInApp } from '../support/apps.js'
import { empty, manifest } from '../support/cases.js'
import { expectPlantedFaults, ranges, stubs } from '../support/planted.js'
import { installed, tsconfig } from '../support/project.js'

describe('NestJS', () => {
  const server = (manifest, options, more = '') => ({
    'package.json': {
      name: 'api',
      private: true,
      ...manifest,
      dependencies: ranges('@nestjs/common'),
      devDependencies: ranges('@types/express'),
    },
    ...tsconfig({ ...options, outDir: 'dist', experimentalDecorators: true, emitDecoratorMetadata: true }),
    ...stubs('express', 'multer'),
    ...installed(
      '@nestjs/common',
      {},
      { 'index.js': 'exports.Controller = exports.Get = exports.Req = load()' },
    ),
    ...installed('@types/express', {}, { 'index.d.ts': 'export interface Request {}' }),
    'src/app.service.ts': 'export class AppService {}',
    'src/app.controller.ts': `
      import * as nest from '@nestjs/common'
      import { Request } from 'express'
      import './gone.service' // no-unresolved-exports
      import 'multer' // no-extraneous-dependencies
      import { AppService } from './app.service'${more}
      @nest.Controller()
      export class AppController {
        constructor(readonly service: AppService) {}
        @nest.Get() find(@nest.Req() request: Request) {}
      }`,
  })

  test('compiled to CommonJS', () =>
    expectPlantedFaults(server({}, { module: 'commonjs', moduleResolution: 'node' })))
  test('under nodenext without a type', () => expectPlantedFaults(server({}, { module: 'nodenext' })))
  test('as ES modules', () =>
    expectPlantedFaults(server({ type: 'module' }, { module: 'nodenext' }, ' // require-js-extension')))
})

test("tsconfig's own condition may lead to sources that a package does not publish", () =>
  expectPlantedFaults({
    ...manifest({ dependencies: ranges('kit') }),
    ...tsconfig({ module: 'preserve', customConditions: ['own-source'] }),
    ...installed(
      'kit',
      {
        exports: {
          '.': { 'own-source': './src/a.ts', default: './a.js' },
          './b': { 'own-source': './b.ts' },
        },
      },
      empty('a.js'),
    ),
    'a.ts': "import 'kit'\nimport 'kit/b' // no-unresolved-exports",
  }))

test('tsc and Node, without moduleResolution', () =>
  expectFaultsInApp({
    ...app({ scripts: { build: 'tsc', start: 'npm run serve', serve: 'node dist/a.js' } }),
    ...tsconfig({ module: 'esnext', outDir: 'dist', rootDir: 'src' }),
    'src/b.ts': '',
    'src/a.ts': "import './b' // require-js-extension",
  }))
