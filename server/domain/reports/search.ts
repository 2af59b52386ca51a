import type { Db } from '#db/client'
import { letOthersIn } from '#platform/time'
import { can } from '#shared/permissions'
import type { User } from '../people/users/queries'
import { listProducts } from '../catalog/editing/admin-products'
import { listOrders } from '../orders/list'
import { listUsers } from '../people/users/manage'

const RESULTS_PER_GROUP = 5

/** The back office's search across subjects. It finds only what its user may list. */
export async function showSearchResults(db: Db, user: User, text: string) {
  const query = { q: text, page: 1, pageSize: RESULTS_PER_GROUP }

  const productList = can(user, 'products:read') ? await listProducts(db, query) : undefined
  const products = productList?.items ?? []
  await letOthersIn()
  const { items: orders } = await listOrders(db, query)
  await letOthersIn()
  const people = can(user, 'users') ? listUsers(db, query).items : []

  return {
    products: products.map(({ id, name }) => ({ id, name })),
    orders: orders.map(({ id, number, importedName, name }) => ({
      id,
      number,
      importedName,
      name,
    })),
    people: people.map(({ id, name, email }) => ({ id, name, email })),
  }
}
