export default publicRoute(({ event }) => showVisit(event))
