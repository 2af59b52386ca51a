import { listTaxClasses } from '#domain/pricing/taxes'

export default defineRoute({
  access: 'products:read',
  summary: 'List tax classes',
  handler: ({ db }) => listTaxClasses(db),
})
