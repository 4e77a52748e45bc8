import { expect, test } from 'vitest'
import { commandsOf } from '../../src/packages/scripts.js'

const others = { serve: 'node server.js', 'job:a': 'tsx a.ts', 'job:b': 'tsx b.ts', loop: 'npm run start' }

test.each([
  ['npm run serve', ['node server.js']],
  ['pnpm serve && yarn run job:a', ['node server.js', 'tsx a.ts']],
  ['node --run serve; bun run job:b', ['node server.js', 'tsx b.ts']],
  ['run-p "job:*"', ['tsx a.ts', 'tsx b.ts']],
  ['concurrently -k "npm:job:a" "vite --open"', ['tsx a.ts', 'vite --open']],
  ['cross-env A=1 NODE_OPTIONS="--import tsx" node a.ts', ['node --import tsx a.ts']],
  ['dotenv -e .env -- npx vite@7 build', ['vite build']],
  ['nodemon src/a.ts --exec "bun run"', ['bun run src/a.ts']],
  ['pnpm exec webpack -c "my config.js" | tee log', ['webpack -c my config.js', 'tee log']],
  ['pnpm -r run serve', ['pnpm -r run serve']],
  ['webpack.cmd --config .\\cfg\\pack.js', ['webpack --config ./cfg/pack.js']],
  ['SET NODE_OPTIONS=--import tsx&& node a.ts', ['node --import tsx a.ts']],
  ['set "NODE_OPTIONS=--import tsx" && call node a.ts', ['node --import tsx a.ts']],
  ['export A=1 NODE_OPTIONS="--import tsx" B=2; node a.ts', ['node --import tsx a.ts']],
  ['node node_modules\\@scope\\tool\\bin\\run.js src\\**\\*.js', ['run src/**/*.js']],
  ['node node_modules/vitest/vitest.mjs -c a.js', ['vitest -c a.js']],
  ['yarn node --experimental-vm-modules $(yarn bin jest) -c a.js', ['jest -c a.js']],
  ['npm run loop', []],
  ['echo "${', []],
])('%s', (start, expected) => {
  const commands = commandsOf({ directory: '/app', fields: { scripts: { ...others, start } } })
  const lines = commands
    .filter(({ script }) => script === 'start')
    .map(({ program, args }) => [program, ...args].join(' '))
  expect(lines).toEqual(expected)
})
