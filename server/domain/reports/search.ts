import type { Db } from '#db/client'
import { can } from '#shared/permissions'
import { listUsers } from '../people/users'
import type { User } from '../accounts/users'
import { listProducts } from '../catalog/admin-products'
import { listOrders } from '../orders/list'

/** The command palette's search. It finds people only for those who may list them. */
export function findAnything(db: Db, user: User, q: string) {
  const query = { q, page: 1, pageSize: 5 }
  return {
    products: listProducts(db, query).items.map(({ id, name }) => ({ id, name })),
    orders: listOrders(db, query).items.map(({ id, number, name }) => ({ id, number, name })),
    people: can(user, 'users')
      ? listUsers(db, query).items.map(({ id, name, email }) => ({ id, name, email }))
      : [],
  }
}
