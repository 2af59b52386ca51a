import { readConfig } from '#domain/config'
import { openAndMigrate } from '#domain/folder'

/** Does for `npm run dev` what `pinecart serve` does before it listens. */
export default defineNitroPlugin(async () => {
  if (!import.meta.dev) return
  const config = readConfig()
  const db = openAndMigrate(config, 'db/migrations', console.log)
  const { welcome } = await import('#domain/first-run')
  console.log(welcome(db, config))
})
