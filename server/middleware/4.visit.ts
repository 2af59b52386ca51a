declare module 'h3' {
  interface H3EventContext {
    getVisit: () => ReturnType<typeof showVisit>
  }
}

/** Offers the visit to the page being rendered. It is a function, so other requests pay nothing. */
export default defineEventHandler(event => {
  event.context.getVisit = () => showVisit(event)
})
