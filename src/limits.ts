/** Past these, input is refused with a report. See "Limits" in docs/reliability.md. */
export const limits = {
  specifierLength: 4096,
  pathDepth: 256,
  exportsDepth: 100,
  extendedConfigs: 200,
  symbolicLinks: 40,
  fileBytes: 16 * 1024 * 1024,
  sourceNesting: 500,
  sourceChain: 5000,
  configSteps: 50_000,
  configDepth: 150,
  configItems: 4096,
  configFiles: 30,
  launchers: 10,
  aliasChain: 3,
} as const
