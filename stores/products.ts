import type { LocationQuery } from 'vue-router'
import type { Card, Product } from '#shared/api'

interface State {
  items: Card[]
  total: number
  pageSize: number
  /** Counts searches, so that a slow old answer cannot replace a newer one. */
  turn: number
  opened: Product[]
}

/** The catalogue as far as this visitor has seen it. An options store, where `cart` and `user` are setup stores. */
const useProductsStore = defineStore('products', {
  // What someone looked at is theirs.
  personal: true,
  state: (): State => ({ items: [], total: 0, pageSize: 24, turn: 0, opened: [] }),

  getters: {
    bySlug: state => (slug: string) => state.opened.find(product => product.slug === slug),
  },

  actions: {
    async load(query: LocationQuery) {
      const turn = ++this.turn
      const { items, total, pageSize } = await this.$api('/api/products', { query })
      if (turn === this.turn) this.$patch({ items, total, pageSize })
    },

    /** Fetches a product afresh and returns its current slug, which differs if it was renamed. */
    async open(slug: string) {
      const product = await this.$api(`/api/products/${encodeURIComponent(slug)}`)
      this.opened = [product, ...this.opened.filter(({ id }) => id !== product.id)].slice(0, 10)
      return product.slug
    },
  },
})

// Exported apart, because the auto-import scanner takes the options above for further exports.
export { useProductsStore }

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useProductsStore, import.meta.hot))
