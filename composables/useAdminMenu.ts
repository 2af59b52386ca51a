export interface AdminLink {
  to: string
  icon: string
  label: string
}

interface AdminGroup {
  label?: string
  links: AdminLink[]
}

/** The back office's pages that this person may open, in groups. The sidebar and search show it. */
export function useAdminMenu(): ComputedRef<AdminGroup[]> {
  const { t } = useI18n()
  const { can } = useAuth()
  const router = useRouter()

  const allGroups = computed<AdminGroup[]>(() => [
    {
      links: [
        { to: '/admin', icon: 'i-lucide-house', label: t('admin.dashboard.title') },
        { to: '/admin/todos', icon: 'i-lucide-list-checks', label: t('todos.team') },
      ],
    },
    {
      label: t('admin.groups.sales'),
      links: [
        {
          to: '/admin/orders?view=to-ship',
          icon: 'i-lucide-receipt-text',
          label: t('admin.orders.title'),
        },
        { to: '/admin/returns?status=open', icon: 'i-lucide-undo-2', label: t('returns.list') },
        { to: '/admin/customers', icon: 'i-lucide-contact', label: t('admin.customers.title') },
        { to: '/admin/subscribers', icon: 'i-lucide-mails', label: t('newsletter.title') },
        { to: '/admin/discounts', icon: 'i-lucide-tag', label: t('admin.discounts.title') },
        { to: '/admin/sales', icon: 'i-lucide-badge-percent', label: t('admin.sales.title') },
        { to: '/admin/gift-cards', icon: 'i-lucide-gift', label: t('admin.giftCards.title') },
        { to: '/admin/reports', icon: 'i-lucide-chart-column', label: t('admin.reports.title') },
      ],
    },
    {
      label: t('admin.groups.catalog'),
      links: [
        { to: '/admin/products', icon: 'i-lucide-package', label: t('admin.products.title') },
        { to: '/admin/stock', icon: 'i-lucide-warehouse', label: t('admin.products.stock') },
        { to: '/admin/categories', icon: 'i-lucide-folder-tree', label: t('catalog.categories') },
        { to: '/admin/reviews', icon: 'i-lucide-star', label: t('reviews.title') },
        { to: '/admin/import', icon: 'i-lucide-arrow-down-up', label: t('admin.import.title') },
      ],
    },
    {
      label: t('admin.groups.storefront'),
      links: [
        { to: '/admin/look', icon: 'i-lucide-palette', label: t('admin.settings.look') },
        { to: '/admin/home', icon: 'i-lucide-layout-template', label: t('admin.home.title') },
        { to: '/admin/menus', icon: 'i-lucide-list-tree', label: t('admin.menus.title') },
        { to: '/admin/pages', icon: 'i-lucide-file-text', label: t('admin.pages.title') },
        { to: '/admin/redirects', icon: 'i-lucide-signpost', label: t('admin.redirects.title') },
      ],
    },
    {
      label: t('admin.groups.shop'),
      links: [
        { to: '/admin/settings', icon: 'i-lucide-settings', label: t('admin.settings.title') },
        { to: '/admin/shipping', icon: 'i-lucide-truck', label: t('totals.shipping') },
        { to: '/admin/taxes', icon: 'i-lucide-percent', label: t('admin.taxes.title') },
        { to: '/admin/connections', icon: 'i-lucide-plug', label: t('admin.connections.title') },
        { to: '/admin/keys', icon: 'i-lucide-key-round', label: t('admin.keys.title') },
        { to: '/admin/webhooks', icon: 'i-lucide-webhook', label: t('admin.webhooks.title') },
      ],
    },
    {
      label: t('admin.groups.maintenance'),
      links: [
        { to: '/admin/users', icon: 'i-lucide-users', label: t('admin.users.title') },
        { to: '/admin/mail', icon: 'i-lucide-mail', label: t('admin.mail.title') },
        { to: '/admin/backups', icon: 'i-lucide-database-backup', label: t('admin.backups.title') },
        { to: '/admin/activity', icon: 'i-lucide-history', label: t('admin.activity.title') },
      ],
    },
  ])

  // Each page declares its permission once, in its own meta.
  function isAllowed(link: AdminLink): boolean {
    const { permission } = router.resolve(link.to).meta
    return !permission || can(permission)
  }

  return computed(() => {
    const groups = allGroups.value.map(group => ({
      ...group,
      links: group.links.filter(isAllowed),
    }))
    return groups.filter(group => group.links.length > 0)
  })
}
