import sharp from 'sharp'
import { PASSWORD } from './server'

/** A member of staff, invited by an admin and signed in through the invitation's link. */
export async function hire(shop, admin, role, email = `${role}@example.com`) {
  const { body } = await admin.post('/api/admin/users', { name: `Test ${role}`, email, role })
  const person = shop.guest()
  await person.post('/api/auth/set-password', {
    token: new URL(body.link).searchParams.get('token'),
    password: PASSWORD,
  })
  return Object.assign(person, { user: body })
}

export const productValues = ({ variant, ...product } = {}) => ({
  ...{
    name: 'Jug',
    slug: '',
    descriptionHtml: '',
    status: 'active',
    featured: false,
    vendor: '',
    tags: [],
    categoryIds: [],
    images: [],
    optionNames: [],
  },
  variants: [
    {
      options: [],
      sku: null,
      price: 1000,
      compareAt: null,
      stock: 10,
      backorder: false,
      imageUrl: null,
      ...variant,
    },
  ],
  ...product,
})

export const picture = (width = 1800, height = 1200) =>
  sharp({ create: { width, height, channels: 3, background: '#b5651d' } })
    .png()
    .toBuffer()
