import { nodeRuntime, type Runtime, type Step } from '../steps/step.js'

/** One way in which a source file comes to run: any number of build steps, then a runtime. */
export interface Route {
  steps: Step[]
  runtime: Runtime
  /** Why the project is taken to have it. Completes "because …". */
  evidence: string
  /** Without any, it starts at the files that nothing imports. For Node, an import in a test does not count. */
  starts: Start[]
  /** A test runner's, so that only tests start it. */
  isForTests?: boolean
}

/** A file that is handed to a route, or a folder of them. */
export interface Start {
  /** The source, also where its output is what is named. Nothing for a glob. */
  file: string | undefined
  /** The path or the glob as it is named, which may be a build's output. */
  path?: string
  /** Its neighbours here are presumed to go the same way. */
  folder?: string
  /** The script that starts it, if one does. */
  script?: string
  /** Offered to those who install the package, who may bundle it. */
  isOffered?: boolean
  isOutput?: boolean
}

/** The routes that a file may have. */
export interface FileRoutes {
  /** Those that its role and its place suggest. */
  presumed: [Route, ...Route[]]
  /** The package's others, which count only where they reach it. */
  others: Route[]
}

export function describeRoute({ steps, runtime }: Route): string {
  return [...steps.filter(({ name }) => name), runtime].map(({ name }) => name).join(', then ')
}

/** Whether Node loads the file, and all that happens to it before is known. */
export function isKnownToReachNode({ steps, runtime }: Route): boolean {
  return runtime === nodeRuntime && !hasUnknownStep(steps)
}

/** Whether Node gets the very file. It then strips types, and keeps every import. */
export function runsAsWritten({ steps, runtime }: Route): boolean {
  return runtime === nodeRuntime && steps.every(({ format, resolve }) => !format && !resolve)
}

/** The step that bundles the file. */
export function bundlerOf({ steps }: Route): Step | undefined {
  return steps.find(({ inlines }) => inlines)
}

/** Whether a step compiles the file for being in its project or its folder, whatever imports it. */
export function isCompiledOn({ steps }: Route, file: string): boolean {
  return steps.some(({ project }) => project?.includes(file))
}

export function hasUnknownStep(steps: readonly Step[]): boolean {
  return steps.some(({ isUnknown }) => isUnknown)
}
