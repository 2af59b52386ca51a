export default defineRoute({
  access: 'public',
  summary: 'Sign out',
  repeat: 'harmless',
  handler({ event }) {
    return signOut(event)
  },
})
