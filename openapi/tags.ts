/** The groups of the reference page. A route belongs to the one that lists its first folder. */
const GROUPS = [
  {
    name: 'Orders',
    description: 'Read, ship, pay, correct and refund orders.',
    folders: [
      'admin/orders',
      'admin/shipments',
      'admin/packing',
      'admin/quote',
      'admin/variants',
      'admin/test-orders',
    ],
  },
  {
    name: 'Products',
    description: 'The whole catalogue, with drafts and stock.',
    folders: [
      'admin/products',
      'admin/product-changes',
      'admin/stock',
      'admin/categories',
      'admin/pictures',
    ],
  },
  {
    name: 'Customers',
    description: 'Everybody who has ordered or registered.',
    folders: ['admin/customers'],
  },
  {
    name: 'Keys and webhooks',
    description: 'Connect other programs. Only a signed-in admin can.',
    folders: ['admin/keys', 'admin/webhooks', 'admin/deliveries'],
  },
  {
    name: 'Reports and files',
    description: 'Figures, exports and imports.',
    folders: [
      'admin/dashboard',
      'admin/reports',
      'admin/export',
      'admin/imports',
      'admin/picture-copies',
    ],
  },
  {
    name: 'Pricing',
    description: 'Discount codes, sales, shipping and tax.',
    folders: ['admin/discounts', 'admin/sales', 'admin/shipping', 'admin/taxes', 'admin/regions'],
  },
  {
    name: 'Content',
    description: 'The home page, menus, pages and redirects.',
    folders: ['admin/storefront', 'admin/pages', 'admin/redirects', 'admin/missing-paths'],
  },
  { name: 'Administration', description: 'Users, settings, mail and backups.', folders: ['admin'] },
  {
    name: 'Checkout',
    description: 'A shopper’s cart and orders. A cookie finds the cart.',
    folders: ['cart', 'checkout', 'orders', 'withdrawals'],
  },
  {
    name: 'Account',
    description: 'Signing in, and what is one’s own.',
    folders: ['auth', 'me', 'todos', 'preferences', 'setup'],
  },
]
const OTHERS = { name: 'Storefront', description: 'What anyone can read.' }

export const TAGS = [...GROUPS, OTHERS].map(({ name, description }) => ({ name, description }))

export function tagOf(path: string): string {
  const isIn = (folder: string) => `${path}/`.startsWith(`/api/${folder}/`)
  const group = GROUPS.find(({ folders }) => folders.some(isIn)) ?? OTHERS
  return group.name
}
