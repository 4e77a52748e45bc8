import { RuleTester } from '@typescript-eslint/rule-tester'
import { afterAll, describe, it } from 'vitest'
import { removeProjects } from './project.js'

Object.assign(RuleTester, { afterAll, describe, it, itOnly: it.only })
afterAll(removeProjects)
