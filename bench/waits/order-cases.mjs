import { selectValue } from '../shop.mjs'

const SEARCHES = [
  'muller',
  'Zoë Müller 99999',
  'zoe muller grosse strasse berlin example.com 10115 nowhere',
  '1Z999AA11000054321',
]

/** The first orders are the checkout benchmark's, and still open. */
function openOrderIds(db) {
  return db.prepare('select id from orders where units_to_ship > 0 limit 500').pluck().all()
}

export const ORDER_CASES = {
  'Search the orders by words, and open one with its neighbours'({ admin }) {
    return async () => {
      for (const text of SEARCHES) {
        const query = `q=${encodeURIComponent(text)}&sort=email`
        await admin.get(`/admin/orders?${query}`)
        await admin.get(`/admin/orders/50000?${query}`)
      }
    }
  },

  'Pack and ship 500 orders'({ admin, db }) {
    const ids = openOrderIds(db)
    db.exec(`update orders set manual_method = 'cash' where id in (${ids})`)

    return async () => {
      await admin.get(`/api/admin/packing?ids=${ids}`)
      await admin.get(`/api/admin/export/addresses?ids=${ids}`)
      await admin.send('POST', '/api/admin/shipments', { orders: ids.map(id => ({ id })) })
    }
  },

  'Change the price of 500 products'({ admin }) {
    const ids = Array.from({ length: 500 }, (_, index) => index + 1)
    const price = { kind: 'percent', value: 5000 }
    return () => admin.send('POST', '/api/admin/product-changes', { ids, price })
  },

  'Erase a customer'({ admin, db }) {
    const id = selectValue(db, 'select max(id) from customers')
    return () => admin.send('DELETE', `/api/admin/customers/${id}`)
  },
}
