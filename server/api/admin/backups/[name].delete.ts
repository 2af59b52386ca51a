import * as z from 'zod'
import { deleteBackup } from '#domain/maintenance/backup'

export default defineRoute({
  access: 'backups',
  summary: 'Delete a backup',
  params: z.object({ name: z.string() }),
  repeat: 'claim',
  handler({ config, params }) {
    return deleteBackup(config, params.name)
  },
})
