import cluster from 'node:cluster'
import { isIP } from 'node:net'
import { readConfig, StartError } from '#platform/config'
import { defineSubcommand } from '../command'
import { listen, type SettingNames } from '../listen'
import { openShop } from '../open-shop'
import { superviseWorkers } from '../workers'

interface ListenFlags {
  port?: string
  host?: string
}

const MAX_WORKERS = 64
const MAX_PORT = 65_535
const DIGITS = /^\d+$/
const HOST_NAME = /^\w[\w.-]*$/

function parsePort(text: string): string {
  const port = Number(text)
  if (DIGITS.test(text) && port >= 1 && port <= MAX_PORT) return text
  throw new StartError(`--port must be a number from 1 to ${MAX_PORT}`)
}

function parseHost(text: string): string {
  if (isIP(text) || HOST_NAME.test(text)) return text
  throw new StartError('--host must be a host name or an IP address, such as 0.0.0.0')
}

/** The flags go into the environment, because that is where the built server reads its settings. */
function overrideEnvironment({ port, host }: ListenFlags): void {
  if (port !== undefined) process.env.PORT = parsePort(port)
  if (host !== undefined) process.env.HOST = parseHost(host)
}

function settingNames({ port, host }: ListenFlags): SettingNames {
  return { port: port ? '--port' : 'PORT', host: host ? '--host' : 'HOST' }
}

function parseWorkerCount(text: string): number {
  const count = Number(text)
  if (Number.isInteger(count) && count >= 1 && count <= MAX_WORKERS) return count
  throw new StartError(`--workers must be a number from 1 to ${MAX_WORKERS}`)
}

export default defineSubcommand({
  name: 'serve',
  description: 'Serve the shop',
  args: {
    port: { type: 'string', description: 'The port to listen on, in place of PORT' },
    host: { type: 'string', description: 'The address to listen on, in place of HOST' },
    workers: { type: 'string', description: 'How many processes share the port', default: '1' },
  },
  async run(args) {
    process.env.NODE_ENV = 'production'
    overrideEnvironment(args)
    const names = settingNames(args)
    if (cluster.isWorker) return listen(readConfig(), names)

    const workerCount = parseWorkerCount(args.workers)
    const { config, db } = await openShop()
    // Loaded only here, since the workers have no use for the demo's catalogue.
    const { prepareToServe } = await import('#domain/maintenance/startup')
    const greeting = prepareToServe(db, config)
    db.$client.close()

    if (workerCount > 1) await superviseWorkers(workerCount)
    else await listen(config, names)
    console.log(greeting)
  },
})
