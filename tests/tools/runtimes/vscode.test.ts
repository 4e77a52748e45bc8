import { test } from 'vitest'
import { app, expectFaultsInApp, missing, source } from '../../support/apps.js'

test('VS Code provides "vscode"', () =>
  expectFaultsInApp({ ...app({ engines: { vscode: '1' } }), 'a.js': source('vscode', missing('vscode-x')) }))
