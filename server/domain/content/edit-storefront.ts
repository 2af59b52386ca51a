import type { Db } from '#db/client'
import { storefront } from '#db/schema'
import type { Section, StorefrontInput } from '#shared/schemas/storefront'
import type { Scope } from '#shared/catalog/scope'
import type { Actor } from '../activity/log'
import { saveAndLog, type LoggedTable } from '../activity/logged-tables'
import { listPublicCategories } from '../catalog/categories'
import { describeScope } from '../catalog/scope-names'
import { automaticSections } from './automatic-home'
import { automaticFooter, automaticHeader } from './menus'
import { listPageLinks } from './pages'
import { readStorefront } from './storefront'

type StorefrontForm = ReturnType<typeof showStorefront>

const loggedStorefront: LoggedTable<typeof storefront> = {
  table: storefront,
  kind: 'storefront',
  labelOf: () => '',
}

function idsNamedBy(sections: Section[]): Scope {
  const ids: Scope = { categoryIds: [], productIds: [] }

  for (const section of sections) {
    if (section.kind === 'categories') ids.categoryIds.push(...section.categoryIds)
    if (section.kind !== 'products') continue

    ids.productIds.push(...section.productIds)
    if (section.categoryId) ids.categoryIds.push(section.categoryId)
  }
  return ids
}

/** The forms' values, with what the shop would choose by itself, for a merchant to start from. */
export function showStorefront(db: Db) {
  const stored = readStorefront(db)
  const { id: _id, ...values } = stored

  const destinations = { categories: listPublicCategories(db), pages: listPageLinks(db) }
  const automatic = {
    sections: automaticSections(db),
    headerMenu: automaticHeader(db, destinations),
    footerMenu: automaticFooter(destinations),
  }
  const ids = idsNamedBy([...automatic.sections, ...(stored.sections ?? [])])

  return { values, automatic, names: describeScope(db, ids) }
}

export function saveStorefront(db: Db, actor: Actor, input: StorefrontInput): StorefrontForm {
  saveAndLog(db, actor, loggedStorefront, input, readStorefront(db).id)
  return showStorefront(db)
}
