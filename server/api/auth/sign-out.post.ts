export default publicRoute(({ event }) => {
  return callAuth(event, (api, request) => api.signOut(request))
})
