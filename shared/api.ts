// eslint-disable-next-line no-restricted-imports -- types only: this is how a handler's return type reaches a page
import type { InternalApi } from 'nitropack/types'

/** What a GET route answers, inferred by Nitro from its handler. */
export type Reply<Path extends keyof InternalApi> = InternalApi[Path] extends { get: infer Body }
  ? Body
  : never

/** The same for a POST route. */
export type Created<Path extends keyof InternalApi> = InternalApi[Path] extends { post: infer Body }
  ? Body
  : never

export interface List<Item> {
  items: Item[]
  total: number
  page: number
  pageSize: number
}

export type Visit = Reply<'/api/visit'>
export type Cart = Visit['cart']
export type CartLine = Cart['lines'][number]
export type Card = Reply<'/api/products'>['items'][number]
export type Product = Reply<'/api/products/:slug'>
export type Variant = Product['variants'][number]
export type Order = Reply<'/api/orders/:token'>
