/** Does for `npm run dev` what `pinecart serve` does before it listens. */
export default defineNitroPlugin(async () => {
  if (!import.meta.dev) return
  const [{ openAndMigrate }, { welcome }] = await Promise.all([
    import('#domain/upkeep/open'),
    import('#domain/upkeep/startup'),
  ])
  const { config } = useShop()
  console.log(welcome(await openAndMigrate(config, 'db/migrations', console.log), config))
})
