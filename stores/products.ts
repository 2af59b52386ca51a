import { stringifyQuery, type LocationQuery } from 'vue-router'
import type { GetResponse, Product } from '#shared/api'

const MAX_OPENED = 10

interface ProductsState {
  /** One page of the catalogue, with its category and filters. */
  list: GetResponse<'/api/products'> | null
  /** The query string that was last asked for. */
  latestQuery: string | null
  /** The products whose pages were opened, newest first. */
  opened: Product[]
  /** The current slug of the last one, which differs from that asked for if it was renamed. */
  openedSlug: string
}

/** The catalogue as far as this visitor has seen it. An options store gets `$reset` for free. */
export const useProductsStore = defineStore('products', {
  // Our own option, from plugins/personal.ts: the store is reset at sign-out.
  personal: true,

  state: (): ProductsState => ({ list: null, latestQuery: null, opened: [], openedSlug: '' }),

  getters: {
    bySlug: state => (slug: string) => state.opened.find(product => product.slug === slug),
  },

  actions: {
    async load(query: LocationQuery): Promise<void> {
      const queryString = stringifyQuery(query)
      this.latestQuery = queryString

      // `$api` comes from plugins/api.ts.
      const list = await this.$api('/api/products', { query: { ...query, include: 'filters' } })

      // A slow answer to an earlier query is no longer wanted.
      if (this.latestQuery === queryString) this.list = markRaw(list)
    },

    /** Fetches a product afresh. */
    async open(slug: string): Promise<void> {
      const query = { include: 'related' }
      const product = await this.$api(`/api/products/${encodeURIComponent(slug)}`, { query })
      const others = this.opened.filter(other => other.id !== product.id)

      // It never changes, and making thousands of variants reactive would slow every render.
      const opened = [markRaw(product), ...others].slice(0, MAX_OPENED)
      this.$patch({ opened, openedSlug: product.slug })
    },
  },
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useProductsStore, import.meta.hot))
