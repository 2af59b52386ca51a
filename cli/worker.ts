// The process that `runInWorker` starts for one task. It has its own connection to the database.
import { readConfig } from '#platform/config'
import { openFolder } from '#platform/data-folder'
import { answerParent } from '#platform/worker'
import { runTask, type TaskName } from '../server/worker/tasks'

interface TaskRequest {
  name: TaskName
  args: unknown[]
}

answerParent(({ name, args }: TaskRequest) => {
  const config = readConfig()
  const db = openFolder(config)
  return runTask({ db, config }, name, args)
})
