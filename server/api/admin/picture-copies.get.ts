import { copyingState } from '#domain/importing/pictures/queue'

export default guardedRoute('import-export', ({ db }) => copyingState(db))
