import { configNamed, movedBy } from '../../steps/configs.js'
import type { Tool } from '../../steps/tool.js'

export const reactRouter: Tool = {
  name: 'React Router, Remix',
  role: 'framework',
  summary: 'Its routes, and what `react-router typegen` writes',
  packages: ['@react-router/dev', '@remix-run/dev'],
  configs: configNamed('react-router|remix'),
  moves: movedBy({ appDirectory: 'app' }),
  entries: /^app\/(?:routes\/|(?:root|routes|entry\.\w+)\.\w+$)/,
  generates: {
    specifiers: /\/\+types\//,
    folder: '.react-router',
    command: 'react-router typegen',
  },
  loadsPackage: (name) => name === 'isbot' || name === '@react-router/node',
}
