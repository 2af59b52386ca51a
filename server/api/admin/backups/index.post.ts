export default guardedRoute('backups', async () => {
  const { id } = await runInWorker('backUp', 'manual')
  return { id }
})
