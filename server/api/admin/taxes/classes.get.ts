import { listTaxClasses } from '#domain/pricing/taxes'

export default guardedRoute('products:read', ({ db }) => {
  return listTaxClasses(db)
})
