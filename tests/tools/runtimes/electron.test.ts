import { test } from 'vitest'
import { expectFaultsInApp, missing, source, using } from '../../support/apps.js'

test("Electron's own modules", () =>
  expectFaultsInApp({
    ...using('electron'),
    'a.js': source("import { app } from 'electron'", 'electron/main', 'original-fs', missing('electron/x')),
  }))
