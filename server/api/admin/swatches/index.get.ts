import { listOptionValues } from '#domain/catalog/browsing/filter-panel'
import { listSwatches } from '#domain/swatches/manage'
import { listQuery } from '#shared/schemas/common'

export default defineRoute({
  access: 'settings',
  summary: 'List swatches, and the catalogue’s colours that have none',
  query: listQuery,
  async handler({ db, query }) {
    const valuesInUse = await listOptionValues(db)
    return listSwatches(db, query, valuesInUse)
  },
})
