// The share that each preset adds to ESLint's own time on real repositories, beside import-x's like rules.
import path from 'node:path'
import { figuresFrom, median, sum } from './figures.js'

const presets = ['recommended', 'recommended + packageJson', 'strict']
const percent = (part, whole) => `${((100 * part) / whole).toFixed(1)}%`

function tasksFor(against) {
  const ours = presets.map((job) => [job, { subject: 'resolute', job }])
  const theirs = presets
    .filter((job) => against && job !== 'strict')
    .map((job) => [`other build: ${job}`, { subject: 'resolute', job, checkout: against }])
  return new Map([
    ['no plugin', { subject: 'nothing' }],
    ...ours,
    ...theirs,
    ['import-x', { subject: 'import-x + oxc', job: 'folder' }],
  ])
}

/** By the name of each task, its run with the median share. */
function measureFolder(folder, tasks, rounds) {
  const runs = new Map([...tasks.keys()].map((name) => [name, []]))
  for (let round = 0; round < rounds; round++)
    for (const [name, task] of tasks) runs.get(name).push(figuresFrom('measure-folder.js', task, folder))
  const shareOf = ({ ms, totalMs }) => ms / totalMs
  const typical = (all) => all.find((run) => shareOf(run) === median(all.map(shareOf)))
  return new Map([...runs].map(([name, all]) => [name, typical(all)]))
}

/** Both parts of a share come from one run, so that a slow spell of the machine falls on both. */
function rowOf(runs) {
  const [added, total] = ['ms', 'totalMs'].map((figure) => sum(runs.map((run) => run[figure])))
  return { share: percent(added, total - added), 'added ms': Math.round(added), 'run ms': Math.round(total) }
}

export function runFolders(folders, { against, rounds }) {
  const tasks = tasksFor(against)
  const print = (title, row) => {
    console.log(`\n${title}`)
    console.table(Object.fromEntries([...tasks.keys()].map((name) => [name, row(name)])))
  }
  const measured = folders.map((folder) => {
    const runs = measureFolder(folder, tasks, rounds)
    print(`${path.basename(folder)}: ${runs.get('no plugin').files} files, median of ${rounds}`, (name) => {
      const run = runs.get(name)
      return { ...rowOf([run]), 'peak MB': Math.round(run.peakMb), reports: run.reports, digest: run.digest }
    })
    return runs
  })
  if (folders.length > 1) print('All folders', (name) => rowOf(measured.map((runs) => runs.get(name))))
}
