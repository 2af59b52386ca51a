import { stringifyQuery, type LocationQuery } from 'vue-router'
import type { CatalogCategory, CatalogFilter, Product, ProductSummary } from '#shared/api'
import { DEFAULT_PAGE_SIZE } from '#shared/limits'

const MAX_OPENED = 10

interface ProductsState {
  /** One page of the catalogue. */
  items: ProductSummary[]
  total: number
  pageSize: number
  /** What the shop looked for, if the shopper's own words found nothing. */
  searchedFor: string | null
  category: CatalogCategory | null
  /** What the list can be narrowed by, with counts. */
  filters: CatalogFilter[]
  /** The query string that was last asked for. */
  latestQuery: string | null
  /** The products whose pages were opened, newest first. */
  opened: Product[]
}

function initialState(): ProductsState {
  return {
    items: [],
    total: 0,
    pageSize: DEFAULT_PAGE_SIZE,
    searchedFor: null,
    category: null,
    filters: [],
    latestQuery: null,
    opened: [],
  }
}

/** The catalogue as far as this visitor has seen it. An options store gets `$reset` for free. */
export const useProductsStore = defineStore('products', {
  // Our own option, from plugins/personal.ts: the store is reset at sign-out.
  personal: true,

  state: initialState,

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
      if (this.latestQuery !== queryString) return

      this.$patch({
        // These two are only ever replaced, so they need not be reactive.
        items: markPlainData(list.items),
        filters: markPlainData(list.filters ?? []),
        total: list.total,
        pageSize: list.pageSize,
        searchedFor: list.searchedFor,
        category: list.category ?? null,
      })
    },

    /** Fetches a product afresh and returns its current slug, which differs if it was renamed. */
    async open(slug: string): Promise<string> {
      const query = { include: 'related' }
      const product = await this.$api(`/api/products/${encodeURIComponent(slug)}`, { query })
      const others = this.opened.filter(other => other.id !== product.id)
      // It never changes, and making thousands of variants reactive would slow every render.
      this.opened = [markPlainData(product), ...others].slice(0, MAX_OPENED)
      return product.slug
    },
  },
})

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useProductsStore, import.meta.hot))
