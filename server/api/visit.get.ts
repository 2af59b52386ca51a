export default publicRoute(({ event }) => {
  return showVisit(event)
})
