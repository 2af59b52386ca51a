import type { Db } from '#db/client'
import { categoryPath, pagePath } from '#shared/catalog/products'
import { decodePath } from '#shared/content/redirects'
import type { MenuItem, MenuLink } from '#shared/schemas/storefront'
import { listMainCategories, type listPublicCategories } from '../catalog/categories'
import type { listPageLinks } from './pages'
import type { Storefront } from './storefront'

/** What a menu can link to. */
export interface Destinations {
  categories: ReturnType<typeof listPublicCategories>
  pages: ReturnType<typeof listPageLinks>
}

const MAIN_CATEGORIES = 5
const SUBCATEGORIES = 12

/** Without a label, the page says "Shop" in the visitor's language. */
const WHOLE_SHOP: MenuItem = { label: '', link: '/products', children: [] }

const CATEGORY_OR_PAGE = /^\/(?:products\?category=([^&#]+)|pages\/([^/?#]+))$/

function linkToCategory({ name, slug }: { name: string; slug: string }): MenuLink {
  return { label: name, link: categoryPath(slug) }
}

export function automaticHeader(db: Db, { categories }: Destinations): MenuItem[] {
  const items = listMainCategories(db, MAIN_CATEGORIES).map(category => {
    const inside = categories.filter(other => other.parentId === category.id)
    const children = inside.slice(0, SUBCATEGORIES)
    return { ...linkToCategory(category), children: children.map(linkToCategory) }
  })
  return [WHOLE_SHOP, ...items]
}

function linkToPage({ title, slug }: { title: string; slug: string }): MenuItem {
  return { label: title, link: pagePath(slug), children: [] }
}

export function automaticFooter({ pages }: Destinations): MenuItem[] {
  const linked = pages.filter(page => !page.isSizeChart)
  return [WHOLE_SHOP, ...linked.map(linkToPage)]
}

/** However the footer is arranged, it leads to every legal page. */
function withLegalPages(menu: MenuItem[], { pages }: Destinations): MenuItem[] {
  const links = menu.flatMap(item => [item, ...item.children]).map(({ link }) => decodePath(link))
  const leftOut = pages.filter(({ kind, slug }) => kind && !links.includes(`/pages/${slug}`))
  return [...menu, ...leftOut.map(linkToPage)]
}

/** A link to a page that is gone, or to a category with nothing in it, is not shown. */
function withoutDeadLinks(menu: MenuItem[], { categories, pages }: Destinations): MenuItem[] {
  const categorySlugs = new Set(categories.map(category => category.slug))
  const pageSlugs = new Set(pages.map(page => page.slug))

  function leadsSomewhere({ link }: MenuLink) {
    const [, categorySlug, pageSlug] = CATEGORY_OR_PAGE.exec(decodePath(link)) ?? []
    if (categorySlug) return categorySlugs.has(categorySlug)
    if (pageSlug) return pageSlugs.has(pageSlug)
    return link !== ''
  }

  const items = menu.map(item => ({
    label: item.label,
    link: leadsSomewhere(item) ? item.link : '',
    children: item.children.filter(leadsSomewhere),
  }))
  return items.filter(item => item.link !== '' || item.children.length > 0)
}

export function showMenus(db: Db, stored: Storefront, destinations: Destinations) {
  const { headerMenu, footerMenu } = stored
  const footer = footerMenu
    ? withoutDeadLinks(footerMenu, destinations)
    : automaticFooter(destinations)

  return {
    header: headerMenu
      ? withoutDeadLinks(headerMenu, destinations)
      : automaticHeader(db, destinations),
    footer: withLegalPages(footer, destinations),
  }
}
