import { listRecentImports } from '#domain/importing/uploads'

export default guardedRoute('import-export', ({ db }) => listRecentImports(db))
