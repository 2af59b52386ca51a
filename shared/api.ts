// eslint-disable-next-line no-restricted-imports -- types only: this is how a handler's return type reaches a page
import type { InternalApi } from 'nitropack/types'

/** What a GET route answers, inferred by Nitro from its handler. */
export type GetResponse<Path extends keyof InternalApi> = InternalApi[Path] extends {
  get: infer Body
}
  ? Body
  : never

/** The same for a POST route. */
export type PostResponse<Path extends keyof InternalApi> = InternalApi[Path] extends {
  post: infer Body
}
  ? Body
  : never

/** One page of any list. */
export interface List<Item> {
  items: Item[]
  total: number
  page: number
  pageSize: number
}

/** A row of the list that a GET route answers. */
export type ListItem<Path extends keyof InternalApi> =
  GetResponse<Path> extends { items: (infer Item)[] } ? Item : never

export type Visit = GetResponse<'/api/visit'>
export type User = NonNullable<Visit['user']>
export type Category = Visit['shop']['categories'][number]
export type Cart = Visit['cart']
export type CartLine = Cart['lines'][number]
export type ProductSummary = GetResponse<'/api/products'>['items'][number]
export type Product = GetResponse<'/api/products/:slug'>
export type CatalogFilter = GetResponse<'/api/catalog'>['filters'][number]
export type HomeSection = GetResponse<'/api/sections'>[number]
export type HomeSectionOf<Kind extends HomeSection['kind']> = Extract<HomeSection, { kind: Kind }>
export type Variant = Product['variants'][number]
export type Order = GetResponse<'/api/orders/:token'>
export type ProductRow = ListItem<'/api/admin/products'>
export type OrderRow = ListItem<'/api/admin/orders'>
export type TeamTodoRow = ListItem<'/api/admin/todos'>
export type StaffOrder = GetResponse<'/api/admin/orders/:id'>
export type Shipment = Order['shipments'][number]
export type Packing = GetResponse<'/api/admin/packing'>
export type Slip = Packing['slips'][number]
export type StaffQuote = PostResponse<'/api/admin/quote'>
export type OrderReturn = Order['returns'][number]
export type ReturnRow = ListItem<'/api/admin/returns'>
export type StockRow = ListItem<'/api/admin/stock'>
export type StockLevel = GetResponse<'/api/admin/stock-codes'>['items'][number]
export type Review = ListItem<'/api/products/:slug/reviews'>
export type ReviewRow = ListItem<'/api/admin/reviews'>
export type OrderLine = Order['lines'][number]
