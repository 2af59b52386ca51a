import type { Section, SectionOf } from '../schemas/storefront'

const NO_WORDS = { title: '', text: '', imageUrl: null, buttonLabel: '', link: '' }

/** What a section of each kind starts as. */
export const NEW_SECTIONS: { [Kind in Section['kind']]: SectionOf<Kind> } = {
  banner: { kind: 'banner', ...NO_WORDS },
  products: {
    kind: 'products',
    title: '',
    source: 'featured',
    categoryId: null,
    productIds: [],
    count: 4,
    mosaic: false,
  },
  categories: { kind: 'categories', title: '', categoryIds: [] },
  text: { kind: 'text', ...NO_WORDS, pictureFirst: true },
}
