import sharp from 'sharp'
import { PASSWORD } from './server'

/** A member of staff, invited by an admin and signed in through the invitation's link. */
export async function inviteStaff(shop, admin, role, email = `${role}@example.com`) {
  const { body: user } = await admin.post('/api/admin/users', { name: `Test ${role}`, email, role })
  const token = new URL(user.link).searchParams.get('token')

  const person = shop.guest()
  await person.post('/api/auth/set-password', { token, password: PASSWORD })
  person.user = user
  return person
}

/** What the product form sends, for a product with one variant. */
export function productValues({ variant, ...product } = {}) {
  const onlyVariant = {
    options: [],
    sku: null,
    price: 1000,
    compareAt: null,
    stock: 10,
    backorder: false,
    imageUrl: null,
    ...variant,
  }

  return {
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
    variants: [onlyVariant],
    ...product,
  }
}

/** The bytes of a PNG in one colour. */
export function picture(width = 1800, height = 1200) {
  const image = sharp({ create: { width, height, channels: 3, background: '#b5651d' } })
  return image.png().toBuffer()
}

/** Saves the settings form with some fields changed. */
export async function changeSettings(admin, changes) {
  const { body } = await admin.get('/api/admin/settings')
  return admin.put('/api/admin/settings', { ...body.values, ...changes })
}
