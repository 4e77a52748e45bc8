// Asks the TypeScript compiler what it resolves, and has it build.
import fs from 'node:fs'
import path from 'node:path'
import ts from 'typescript'

export function readConfig(file) {
  const host = {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic({ messageText }) {
      throw new Error(messageText)
    },
  }
  return ts.getParsedCommandLineOfConfigFile(file, undefined, host)
}

/** The resolution mode that tsc gives an import declaration in this file. */
export function modeOf(file, options) {
  const impliedNodeFormat = ts.getImpliedNodeFormatForFile(file, undefined, ts.sys, options)
  const source = ts.createSourceFile(
    file,
    'import "x"',
    { languageVersion: ts.ScriptTarget.Latest, impliedNodeFormat },
    true,
  )
  return ts.getModeForUsageLocation(source, source.statements[0].moduleSpecifier, options)
}

export const commonJsMode = ts.ModuleKind.CommonJS

export function fileNamedByTsc(specifier, file, options, mode) {
  const { resolvedModule } = ts.resolveModuleName(
    specifier,
    file,
    options,
    ts.sys,
    undefined,
    undefined,
    mode,
  )
  const named = resolvedModule?.resolvedFileName
  // With `moduleSuffixes`, tsc may give the name without the suffix that it found the file under.
  return named && fs.existsSync(named) ? fs.realpathSync(named) : undefined
}

/** Emits a project, and gives a map from each output to its source. */
export function build(configFile) {
  const { fileNames, options } = readConfig(configFile)
  const program = ts.createProgram(fileNames, {
    ...options,
    noCheck: true,
    noLib: true,
    noResolve: true,
    types: [],
  })
  const sourceOf = new Map()
  program.emit(undefined, (output, text, _bom, _onError, [source]) => {
    ts.sys.writeFile(output, text)
    sourceOf.set(path.resolve(output), path.resolve(source.fileName))
  })
  return sourceOf
}

export const followsNode = ({ module }) => module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext
