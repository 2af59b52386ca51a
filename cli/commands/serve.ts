import cluster from 'node:cluster'
import { readConfig, StartError } from '#platform/config'
import { defineSubcommand } from '../command'
import { listen } from '../listen'
import { openShop } from '../open-shop'
import { superviseWorkers } from '../workers'

const MAX_WORKERS = 64

function parseWorkerCount(text: string): number {
  const count = Number(text)
  if (Number.isInteger(count) && count >= 1 && count <= MAX_WORKERS) return count
  throw new StartError(`--workers must be a number from 1 to ${MAX_WORKERS}`)
}

export default defineSubcommand({
  description: 'Serve the shop',
  args: {
    workers: { type: 'string', description: 'How many processes share the port', default: '1' },
  },
  async run(args) {
    process.env.NODE_ENV = 'production'
    if (cluster.isWorker) return listen(readConfig())

    const workerCount = parseWorkerCount(args.workers)
    const { config, db } = await openShop()
    // Loaded only here, since the workers have no use for the demo's catalogue.
    const { welcome } = await import('#domain/upkeep/first-run')
    const greeting = welcome(db, config)
    db.$client.close()

    if (workerCount > 1) await superviseWorkers(workerCount)
    else await listen(config)
    console.log(greeting)
  },
})
