// Shorthands for asking for reports, and for matching them.
import { expect } from 'vitest'
import resolute from '../../src/index.js'
import { reports } from './lint.js'
import { createProject } from './project.js'

export const { packageJson } = resolute.configs

/** The config blocks that turn one rule on. */
export const only = (rule, ...options) => [{ rules: { [`resolute/${rule}`]: ['error', ...options] } }]

/** The reports on every package.json of a project. */
export const onManifests = (files) => reports(createProject(files), '**/package.json', [packageJson])

/** Matches one report per text. */
export const containing = (...texts) => texts.map((text) => expect.stringContaining(text))
