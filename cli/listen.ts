import cluster from 'node:cluster'
import { once } from 'node:events'
import { createServer, type RequestListener, type Server } from 'node:http'
import { StartError, type Config } from '#platform/config'
import { SECOND } from '#platform/time'
import { packaged } from './command'

export function onStop(stop: () => void) {
  let stopping = false
  // A worker hears Ctrl-C twice: from the terminal and from its supervisor.
  for (const signal of ['SIGTERM', 'SIGINT']) {
    process.on(signal, () => {
      if (!stopping) stop()
      stopping = true
    })
  }
}

/** Takes no more requests, and lets the process end when those under way are answered, or after 20 seconds. */
function drain(server: Server) {
  server.close(() => cluster.worker?.disconnect())
  setInterval(() => server.closeIdleConnections(), 50).unref()
  setTimeout(() => process.exit(), 20 * SECOND).unref()
}

export async function listen({ host, port }: Config) {
  const { listener }: { listener: RequestListener } = await import(
    packaged('.output/server/index.mjs').href
  )
  // Longer than proxies keep a connection, so that it is never closed just as they use it.
  const server = createServer({ keepAliveTimeout: 125 * SECOND }, listener).listen(port, host)
  await once(server, 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new StartError(
      error.code === 'EADDRINUSE'
        ? `Port ${port} is already in use. Stop what is using it, or set PORT to another.`
        : `Cannot listen on ${host}:${port} (${error.code}). Check HOST and PORT.`,
    )
  })
  onStop(() => drain(server))
}
