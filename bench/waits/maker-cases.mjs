import { listOf } from './client.mjs'

const FILE_BYTES = 256 * 1024 * 1024

async function reviewsFile(admin, count) {
  const { items } = await admin.json('GET', '/api/products?pageSize=100')
  // Half of them are of one product.
  const slugOf = index => items[index % 2 ? 0 : index % items.length].slug
  const rows = listOf(
    count,
    index => `${slugOf(index)},${1 + (index % 5)},Buyer ${index},Review number ${index},2025-01-01`,
  )
  return { slug: items[0].slug, content: ['Handle,Rating,Name,Review,Date', ...rows].join('\n') }
}

export const MAKER_CASES = {
  async 'Import 100,000 reviews, list, search and export them'({ admin }) {
    const { slug, content } = await reviewsFile(admin, 100_000)
    const upload = await admin.upload(content)
    const paths = [
      `/products/${slug}`,
      `/api/products/${slug}/reviews?page=2000`,
      '/api/products?sort=rating&page=300',
      '/api/admin/reviews?page=4000',
      '/api/admin/reviews?q=nobody',
      '/api/admin/export/reviews',
    ]

    return async () => {
      await admin.importUpload(upload)
      for (const path of paths) await admin.get(path)
    }
  },

  'Upload and download a file of 256 MB'({ admin }) {
    const bytes = Buffer.alloc(FILE_BYTES, 'pattern')

    return async () => {
      const { id } = await admin.json('POST', '/api/admin/files?name=big.zip', bytes)
      await admin.get(`/api/admin/files/${id}`)
    }
  },

  'List the orders to ship, by their day'({ admin }) {
    return () => admin.get('/api/admin/orders?view=to-ship&page=2')
  },
}
