import path from 'node:path'
import { isTypeScript } from '../../disk/extensions.js'
import { isInside, relativePosix } from '../../disk/paths.js'
import type { Tool } from '../../steps/tool.js'
import { ownValue, stringsOf } from '../../values.js'

export const typeTests: Tool = {
  name: 'tsd, TSTyche',
  role: 'runner',
  summary: 'Type tests, which never run',
  packages: ['tsd', 'tstyche', 'vitest'],
  commands: ['tsd', 'tstyche'],
  tests({ directory, manifest }, file) {
    const relative = relativePosix(directory, file)
    const [folder = 'test-d'] = stringsOf(ownValue(manifest?.fields.tsd, 'directory'))
    const isTypeTest =
      /\.(?:tst|test-d|spec-d)\.\w+$|(?:^|\/)(?:__typetests__|typetests)\//.test(relative) ||
      isInside(file, path.resolve(directory, folder))
    return isTypeTest && isTypeScript(file)
  },
  runtime: { format: 'tsconfig', runsNothing: true },
}
