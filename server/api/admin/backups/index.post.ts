export default defineRoute({
  access: 'backups',
  repeat: 'claim',
  async handler() {
    const { id } = await runInWorker('backUp', 'manual')
    return { id }
  },
})
