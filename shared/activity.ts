export const ACTIVITY_KINDS = ['product', 'category', 'order', 'user', 'discount', 'shipping', 'tax', 'page', 'settings', 'todo', 'demo', 'file'] as const
export const ACTIVITY_VERBS = ['created', 'updated', 'deleted', 'paid', 'shipped', 'cancelled', 'refunded', 'noted', 'restocked', 'linked', 'imported'] as const
