import cluster from 'node:cluster'
import { once } from 'node:events'
import { createServer, type RequestListener, type Server } from 'node:http'
import { fileURLToPath } from 'node:url'
import { StartError, type Config } from '#platform/config'
import { HOUR, SECOND } from '#platform/time'
import { packageUrl } from './paths'
import { onStopSignal } from './signals'

interface NitroBuild {
  listener: RequestListener
}

/** The flag or the variable that chose each setting, for an error to name. */
export interface SettingNames {
  host: string
  port: string
}

// Longer than proxies keep a connection, so that it is never closed just as they use it.
const KEEP_ALIVE = 125 * SECOND
// Node's own five minutes would cut off 2 GB on any line below 60 Mbit/s.
const LONGEST_UPLOAD = 6 * HOUR
const SHUTDOWN_TIMEOUT = 20 * SECOND
const IDLE_CHECK_MS = 50

/** Takes no more requests, and lets the process end when those under way are answered. */
function shutDown(server: Server): void {
  server.close(() => cluster.worker?.disconnect())
  setInterval(() => server.closeIdleConnections(), IDLE_CHECK_MS).unref()
  setTimeout(() => process.exit(), SHUTDOWN_TIMEOUT).unref()
}

function listenError(
  { code }: NodeJS.ErrnoException,
  { host, port }: Config,
  names: SettingNames,
): string {
  if (code === 'EADDRINUSE') {
    return `Port ${port} is already in use. Stop what is using it, or set ${names.port} to another.`
  }
  return `Cannot listen on ${host}:${port} (${code}). Check ${names.host} and ${names.port}.`
}

/**
 * A `.get.ts` route does not match HEAD, which monitors send. Node leaves the body out of the
 * response, since it made that while the method was still HEAD.
 */
function answeringHead(listener: RequestListener): RequestListener {
  return (request, response) => {
    if (request.method === 'HEAD') request.method = 'GET'
    listener(request, response)
  }
}

/** Serves the built shop in this process, until it is asked to stop. */
export async function listen(config: Config, names: SettingNames): Promise<void> {
  process.env.PINECART_WORKER_SCRIPT = fileURLToPath(packageUrl('dist/cli/worker.js'))
  process.env.PINECART_FONTS = fileURLToPath(packageUrl('dist/cli/fonts'))
  const buildUrl = packageUrl('.output/server/index.mjs')
  const { listener }: NitroBuild = await import(buildUrl.href)

  const timeouts = { keepAliveTimeout: KEEP_ALIVE, requestTimeout: LONGEST_UPLOAD }
  const server = createServer(timeouts, answeringHead(listener))
  server.listen(config.port, config.host)
  await once(server, 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new StartError(listenError(error, config, names))
  })

  onStopSignal(() => shutDown(server))
}
