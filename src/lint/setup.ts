import type { Environment } from '../resolver/importer.js'
import type { Settings } from './settings.js'

/** What is known of a file before its text is looked at. */
export interface Setup {
  environment: Environment
  settings: Settings
  /** Where ESLint runs. */
  cwd: string
  /** The absolute path of the text being linted. A processor's block gets its file's path and its own extension. */
  file: string
}
