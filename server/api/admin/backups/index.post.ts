export default defineRoute({
  access: 'backups',
  summary: 'Back up to this machine',
  repeat: 'claim',
  async handler() {
    const { id } = await runInWorker('backUp', 'manual')
    return { id }
  },
})
