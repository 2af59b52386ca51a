export default defineRoute({
  access: 'shopper',
  handler: ({ event }) => showVisit(event),
})
