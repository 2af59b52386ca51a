import { once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'
import { StartError, type Config } from '#domain/config'
import { welcome } from '#domain/first-run'
import { command, openShop, packaged } from '../command'

async function listen({ host, port }: Config) {
  const { listener }: { listener: RequestListener } = await import(packaged('.output/server/index.mjs').href)
  const server = createServer(listener).listen(port, host)
  await once(server, 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new StartError(error.code === 'EADDRINUSE'
      ? `Port ${port} is already in use. Stop what is using it, or set PORT to another.`
      : `Cannot listen on ${host}:${port} (${error.code}). Check HOST and PORT.`)
  })
}

export default command('Serve the shop', {}, async () => {
  process.env.NODE_ENV = 'production'
  const { config, db } = openShop()
  const greeting = welcome(db, config)
  db.$client.close()
  await listen(config)
  console.log(greeting)
})
