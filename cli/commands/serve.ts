import cluster from 'node:cluster'
import { readConfig, StartError } from '#platform/config'
import { command, openShop } from '../command'
import { listen } from '../listen'
import { superviseWorkers } from '../workers'

export default command(
  'Serve the shop',
  {
    workers: { type: 'string', description: 'How many processes share the port', default: '1' },
  },
  async args => {
    process.env.NODE_ENV = 'production'
    if (cluster.isWorker) return listen(readConfig())
    const workers = Number(args.workers)
    if (!Number.isInteger(workers) || workers < 1 || workers > 64)
      throw new StartError('--workers must be a number from 1 to 64')

    const { config, db } = await openShop()
    const greeting = (await import('#domain/upkeep/first-run')).welcome(db, config)
    db.$client.close()
    await (workers > 1 ? superviseWorkers(workers) : listen(config))
    console.log(greeting)
  },
)
