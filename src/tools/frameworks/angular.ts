import type { Tool } from '../../steps/tool.js'

export const angular: Tool = {
  name: 'Angular',
  role: 'framework',
  summary: 'That it builds the package, and the files and packages that angular.json names',
  packages: ['@angular/core'],
  configs: /^angular\.json$/,
  loadsPackage: (name) => /^(?:@angular\/compiler|tslib|zone\.js)$/.test(name),
}
