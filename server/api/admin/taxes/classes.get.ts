import { listTaxClasses } from '#domain/pricing/taxes'

export default defineRoute({
  access: 'products:read',
  handler: ({ db }) => listTaxClasses(db),
})
