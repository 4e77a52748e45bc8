import { declares, type Manifest } from '../../packages/manifest.js'
import type { Tool } from '../../steps/tool.js'
import { ownValue, stringsOf } from '../../values.js'

/** Any source may have such a name, so it counts only at the top of a package that declares the tool. */
const packagesByConfig = {
  backstop: ['backstopjs'],
  codegen: ['@graphql-codegen/cli'],
  cucumber: ['@cucumber/cucumber'],
  i18n: ['next-translate'],
  keystone: ['@keystone-6/core'],
  knip: ['knip'],
  lighthouserc: ['@lhci/cli'],
  ormconfig: ['typeorm'],
  serverless: ['serverless', '@serverless/typescript'],
  typedoc: ['typedoc'],
  vercel: ['@vercel/config'],
}

/** `relative` is the file's path from the package. */
export function isPlainlyNamedConfig(manifest: Manifest, relative: string): boolean {
  const stem = /^(\w+)\.[cm]?[jt]s$/.exec(relative)?.[1]
  return (
    stem !== undefined && stringsOf(ownValue(packagesByConfig, stem)).some((name) => declares(manifest, name))
  )
}

export const plainNames: Tool = {
  name: 'GraphQL Codegen, Knip, TypeDoc and their like',
  role: 'helper',
  summary: 'That a file such as `codegen.ts` is their config',
  packages: Object.values(packagesByConfig).flat(),
  // Each export is a profile.
  entries: /^cucumber\.[cm]?[jt]s$/,
}
