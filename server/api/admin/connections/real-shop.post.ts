import { confirmRealShop } from '#domain/shop/real-shop'

export default defineRoute({
  access: 'connections',
  summary: 'Confirm that this is the real shop',
  description: 'The connections and webhooks that were entered at another origin are used again.',
  handler({ db, config, user }) {
    return confirmRealShop(db, config, user)
  },
})
