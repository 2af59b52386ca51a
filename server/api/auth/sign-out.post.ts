export default publicRoute(({ event }) => callAuth(event, (api, request) => api.signOut(request)))
