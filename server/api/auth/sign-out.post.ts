export default defineRoute({
  access: 'public',
  repeat: 'harmless',
  handler({ event }) {
    return signOut(event)
  },
})
