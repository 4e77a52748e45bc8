import path from 'node:path'
import { isScript } from '../../disk/extensions.js'
import { expandGlobs } from '../../disk/glob.js'
import { ancestors, child } from '../../disk/paths.js'
import { optionValues } from '../../packages/command-line.js'
import { writtenEntries } from '../../packages/entry-fields.js'
import { commandsIn, commandsOf, type Command } from '../../packages/scripts.js'
import { below, exactly, folderAlias, literal, type Alias } from '../../steps/aliases.js'
import { perUse } from '../../steps/configs.js'
import type { Traits } from '../../steps/resolve-options.js'
import { nodeTraits } from '../../steps/step.js'
import type { Tool, Use } from '../../steps/tool.js'
import { readConfig } from '../../syntax/config/read-config.js'
import { at, entriesIn, isOpen, textsOf, type Value } from '../../syntax/config/values.js'
import { isPath } from '../../syntax/imports/specifier.js'
import { isString, unique } from '../../values.js'

/** An import map: a key that ends in `/` is a prefix, and one that names a registry package covers its subpaths. */
function aliasesOfMap(imports: Value, directory: string): Alias[] {
  return entriesIn(imports)
    .sort(([a], [b]) => b.length - a.length)
    .map(([key, target]) => {
      if (!isString(target) || !isPath(target)) return { pattern: below(key) }
      return key.endsWith('/')
        ? folderAlias(key, directory, target)
        : { pattern: exactly(key), targets: [literal(path.resolve(directory, target))] }
    })
}

const siteFiles = ['deno.json', 'deno.jsonc']

function configsIn({ disk }: Use, folder: string): string[] {
  return siteFiles.filter((name) => disk.has(folder, name)).map((name) => child(folder, name))
}

function traitsIn(use: Use, file: string): Traits[] {
  const directory = path.dirname(file)
  const read = (other: string) => readConfig(use.disk, other, directory).value
  const config = read(file)
  const linked = textsOf(at(config, 'importMap')).map((name) => path.resolve(directory, name))
  const listed = at(config, 'workspace')
  const members = expandGlobs(use.disk, directory, textsOf(at(listed, 'members') ?? listed))
  const names = members.flatMap((member) =>
    configsIn(use, member).flatMap((other) => textsOf(at(read(other), 'name'))),
  )
  const scoped = entriesIn(at(config, 'scopes')).flatMap(([, map]) => entriesIn(map).map(([key]) => key))
  const isSloppy =
    textsOf(at(config, 'unstable')).includes('sloppy-imports') ||
    [...use.commands, ...tasksOf(use)].some(({ args }) =>
      args.some((word) => /^--(?:unstable-)?sloppy-imports$/.test(word)),
    )
  return [
    {
      aliases: [
        ...scoped.map((key) => ({ pattern: below(key) })),
        ...aliasesOfMap(at(config, 'imports'), directory),
        ...linked.flatMap((map) => aliasesOfMap(at(read(map), 'imports'), path.dirname(map))),
      ],
      fallbacks: [...names, ...textsOf(at(config, 'name'))].map((name) => ({ pattern: below(name) })),
      unread: [file, ...linked].filter((other) => isOpen(read(other))),
    },
    isSloppy ? { algorithm: 'bundler', typescriptNames: ['source', 'output'] } : {},
  ]
}

const tasksOf = perUse((use): Command[] => {
  const tasks = configsIn(use, use.directory).flatMap((file) =>
    entriesIn(at(readConfig(use.disk, file, use.directory).value, 'tasks')),
  )
  const scripts = Object.fromEntries(tasks.map(([name, task]) => [name, at(task, 'command') ?? task]))
  return commandsOf({ directory: use.directory, fields: { scripts } })
})

const takesValue =
  /^(?:-[cL]|--(?:config|import-map|filter|seed|reporter|junit-path|location|cert|log-level))$/

function startedBy({ args }: Command): string[] | undefined {
  const [action = '', ...rest] = args.filter(
    (word, index) => !word.startsWith('-') && !takesValue.test(args[index - 1] ?? ''),
  )
  if (/^(?:fmt|lint|check|doc)$/.test(action)) return undefined
  // These two take folders too.
  return action === 'test' || action === 'bench'
    ? rest.map((written) => (isScript(written) ? written : `${written}/*`))
    : [action, ...rest].filter(isScript).slice(0, 1)
}

export const deno: Tool = {
  name: 'Deno',
  role: 'runtime',
  summary:
    'The folder of a deno.json or deno.jsonc, with its import map and workspace, and the files that scripts and tasks start',
  commands: ['deno'],
  siteFiles,
  configs: /^(?:deno\.jsonc?|import_map\.json)$/,
  // Beside a package.json that offers or builds something, the config is there for publishing or for one more test.
  loadsSite: ({ disk, directory, manifest, configFiles }) =>
    configFiles.length > 0 &&
    (!manifest ||
      (writtenEntries(manifest.fields).length === 0 &&
        commandsIn(disk, directory).every(({ program }) => program === 'deno'))),
  starts: (command) => (command.program === 'deno' ? startedBy(command) : undefined),
  tasks: tasksOf,
  tests: (use) =>
    [...use.commands, ...tasksOf(use)].some(
      (command) => command.args[0] === 'test' && startedBy(command)?.length === 0,
    ) && 'by-name',
  traits: {
    ...nodeTraits,
    appliesPaths: true,
    mayHavePlugins: false,
    platforms: [{ conditions: ['deno', 'node', 'module-sync'], mainFields: ['main'] }],
  },
  read(use) {
    const named = [...use.commands, ...tasksOf(use)].flatMap((command) =>
      optionValues(command, '--import-map', '--config', '-c').map((name) =>
        path.resolve(command.directory, name),
      ),
    )
    // A member of a workspace sees the map of its root too.
    const above = ancestors(use.directory)
      .slice(1)
      .flatMap((folder) => configsIn(use, folder))
    return unique([...use.configFiles, ...named, ...above]).flatMap((file) => traitsIn(use, file))
  },
}
