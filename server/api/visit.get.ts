export default defineRoute({
  access: 'shopper',
  summary: 'Read what every page starts from',
  handler: ({ event }) => showVisit(event),
})
