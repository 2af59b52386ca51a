import { mailImportedCards } from '#domain/gift-cards/delivery'

export default defineRoute({
  access: 'orders:write',
  summary: 'Mail new codes for the gift cards that were imported without',
  repeat: 'harmless',
  async handler({ db, config }) {
    await mailImportedCards(db, config)
    return { ok: true }
  },
})
