import { setProductFlags } from '#domain/catalog/editing/edit-products'
import { idParams } from '#shared/schemas/common'
import { productFlagsInput } from '#shared/schemas/products'

export default defineRoute({
  access: 'products:write',
  summary: 'Change a product’s status, or feature it',
  params: idParams,
  body: productFlagsInput,
  handler({ db, user, params, body }) {
    return setProductFlags(db, user, params.id, body)
  },
})
