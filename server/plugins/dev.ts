/** Does for `npm run dev` what `pinecart serve` does before it listens. */
export default defineNitroPlugin(async () => {
  if (!import.meta.dev) return

  const { openAndMigrate } = await import('#domain/maintenance/open')
  const { prepareToServe } = await import('#domain/maintenance/startup')
  const { config } = useShop()

  const db = await openAndMigrate(config, 'db/migrations', console.log)
  const startupMessage = prepareToServe(db, config)
  console.log(startupMessage)
})
