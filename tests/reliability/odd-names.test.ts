import { expect, test } from 'vitest'
import { createResolver } from '../../src/index.js'
import { empty, manifest } from '../support/cases.js'
import { fix, reports } from '../support/lint.js'
import { createProject, installed, tsconfig } from '../support/project.js'

const onPosix = test.skipIf(process.platform === 'win32')

onPosix.each(["it's", 'say"hi', 'back\\slash', '${run()}', 'a`b', '$&', 'line\nbreak'])(
  '%j stays text in a fix',
  async (name) => {
    const project = createProject({
      ...manifest({ dependencies: { kit: '1' } }),
      ...installed('kit', { exports: { [`./${name}`]: './b.js' } }, empty('b.js')),
      'a.cjs': 'module.exports = [require(\'kit/b.js\'), require("kit/b.js"), require(`kit/b.js`)]',
    })
    expect(await fix(project, 'a.cjs')).toEqual([])
    const evaluate = new Function('require', project.read('a.cjs').replace('module.exports =', 'return'))
    expect(evaluate((specifier) => specifier)).toEqual(Array(3).fill(`kit/${name}`))
  },
)

onPosix.each(['a;b', 'a b', '$(a)', '`a`', 'a&&b', 'a|b', "a'b", '--global', 'a\nb', '@a/b>c'])(
  '%j is never part of a command',
  async (name) => {
    const code = `import ${JSON.stringify(name)}`
    const projects = [
      createProject({ ...manifest(), 'a.js': code }),
      createProject({ ...manifest(), ...installed(name), 'a.js': code }),
      createProject({ ...manifest(), ...installed('kit', { name }), 'a.js': "import 'kit'" }),
    ]
    for (const project of projects)
      expect(await reports(project, 'a.js')).toEqual([expect.not.stringContaining('npm install')])
  },
)

test.each(['constructor', '__proto__', 'toString', 'hasOwnProperty'])(
  '%s is an ordinary name',
  async (name) => {
    const lintWith = (files) =>
      reports(
        createProject({
          ...tsconfig({ paths: {} }),
          ...manifest({ dependencies: {} }),
          ...files,
          'a.ts': `import '${name}'`,
        }),
        'a.ts',
      )
    expect(await lintWith()).toEqual([expect.stringContaining(`the package "${name}" is not installed`)])
    expect(await lintWith(installed(name))).toEqual([expect.stringContaining('is not declared')])
    expect(await lintWith({ ...installed(name), ...manifest({ dependencies: { [name]: '1' } }) })).toEqual([])
    expect(await lintWith({ ...tsconfig({ paths: { [name]: ['./b.ts'] } }), 'b.ts': '' })).toEqual([])
    expect(await lintWith(installed(name, { exports: { [name]: './index.js' } }))).toEqual([
      expect.stringContaining(`only under "${name}"`),
    ])

    const project = createProject(installed(name))
    expect(createResolver().resolve(name, project.path('a.js')).path).toBe(
      project.path(`node_modules/${name}/index.js`),
    )
  },
)
