export default publicRoute(({ event }) => signOut(event))
