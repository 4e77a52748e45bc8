// Runs in the judge's process: reads requests from stdin, loads each, and prints the files.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath, pathToFileURL } from 'node:url'

// Node found the file, and only then refused its format.
const formatErrors =
  /^ERR_(?:UNKNOWN_FILE_EXTENSION|IMPORT_(?:ATTRIBUTE|ASSERTION_TYPE)_MISSING|UNSUPPORTED_NODE_MODULES_TYPE_STRIPPING)$/

async function fileLoadedBy({ from, kind, specifier }) {
  const require = createRequire(from)
  const { load, resolve } =
    kind === 'import' ? await import(pathToFileURL(from).href) : { load: require, resolve: require.resolve }
  try {
    const resolved = resolve(specifier)
    await (async () => load(specifier))().catch((error) => {
      if (!formatErrors.test(error.code)) throw error
    })
    return resolved.startsWith('file:') ? fileURLToPath(resolved) : resolved
  } catch {
    return null
  }
}

// An import may reach a generated importer, whose own imports fail later.
process.on('unhandledRejection', () => {})

const files = []
for (const request of JSON.parse(fs.readFileSync(0, 'utf8'))) files.push(await fileLoadedBy(request))
console.log(JSON.stringify(files))
