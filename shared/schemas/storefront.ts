import * as z from 'zod'
import { LIMITS } from '../limits'
import { isLinkTarget } from '../content/urls'
import { id, line, pictureUrl, requiredLine, version } from './common'

export const PRODUCT_SOURCES = ['featured', 'newest', 'category', 'chosen'] as const

const link = requiredLine(2000).refine(isLinkTarget, 'validation.link')
const linkOrEmpty = line(2000).refine(text => text === '' || isLinkTarget(text), 'validation.link')
const chosenIds = z.array(id).max(LIMITS.sectionItems)

const wordsAndPicture = {
  title: line(),
  text: z.string().trim().max(2000),
  imageUrl: pictureUrl.nullable(),
  buttonLabel: line(50),
  link: linkOrEmpty,
}

const bannerSection = z.object({ kind: z.literal('banner'), ...wordsAndPicture })

const textSection = z
  .object({ kind: z.literal('text'), ...wordsAndPicture, pictureFirst: z.boolean() })
  .refine(({ title, text }) => title !== '' || text !== '', {
    path: ['text'],
    error: 'validation.required',
  })
  .refine(({ buttonLabel, link }) => buttonLabel === '' || link !== '', {
    path: ['link'],
    error: 'validation.required',
  })

const productsSection = z
  .object({
    kind: z.literal('products'),
    title: line(),
    source: z.enum(PRODUCT_SOURCES),
    categoryId: id.nullable(),
    productIds: chosenIds,
    /** For any source but `chosen`. */
    count: z.int().min(1).max(LIMITS.sectionItems),
    /** The first product takes the room of four. */
    mosaic: z.boolean(),
  })
  .refine(({ source, categoryId }) => source !== 'category' || categoryId !== null, {
    path: ['categoryId'],
    error: 'validation.required',
  })
  .refine(({ source, productIds }) => source !== 'chosen' || productIds.length > 0, {
    path: ['productIds'],
    error: 'validation.required',
  })

const categoriesSection = z.object({
  kind: z.literal('categories'),
  title: line(),
  categoryIds: chosenIds,
})

/** A part of the home page. Its `kind` tells which fields it has. */
export const sectionInput = z.discriminatedUnion('kind', [
  bannerSection,
  productsSection,
  categoriesSection,
  textSection,
])
export type Section = z.output<typeof sectionInput>
export type SectionOf<Kind extends Section['kind']> = Extract<Section, { kind: Kind }>

const sections = z.array(sectionInput).max(LIMITS.sections)

const menuLink = z.object({ label: requiredLine(255), link })
export type MenuLink = z.output<typeof menuLink>

/**
 * One that only opens its second level needs no link of its own. One for the whole catalogue needs
 * no label, and then reads "Shop" in the visitor's language.
 */
const menuItem = z
  .object({
    label: line(255),
    link: linkOrEmpty,
    children: z.array(menuLink).max(LIMITS.submenuItems),
  })
  .refine(({ label, link }) => label !== '' || link === '/products', {
    path: ['label'],
    error: 'validation.required',
  })
  .refine(({ link, children }) => link !== '' || children.length > 0, {
    path: ['link'],
    error: 'validation.required',
  })
export type MenuItem = z.output<typeof menuItem>

const menu = z.array(menuItem).max(LIMITS.menuItems)

// Null leaves it to the shop to make one from the catalogue.

export const homeInput = z.object({
  version,
  announcement: line(),
  announcementLink: linkOrEmpty,
  sections: sections.nullable(),
})

export const menusInput = z.object({
  version,
  headerMenu: menu.nullable(),
  footerMenu: menu.nullable(),
})

export const customCssInput = z.object({
  version,
  /** For the storefront alone, which loads it as /custom.css. */
  customCss: z.string().max(LIMITS.cssLength),
})

export const storefrontInput = homeInput
  .extend(menusInput.shape)
  .extend(customCssInput.shape)
  .partial()
export type StorefrontInput = z.output<typeof storefrontInput>

export const previewInput = homeInput.pick({ sections: true })
export type PreviewInput = z.output<typeof previewInput>
