<script setup lang="ts">
import { categoryPath, pagePath, productPath } from '#shared/catalog/products'
import type { MenuLink } from '#shared/schemas/storefront'
import { fold } from '#shared/texts/text'

// An address that is typed, or picked from the shop's categories, pages and products.
defineProps<{ name: string; label: string; optional?: boolean }>()
const link = defineModel<string>({ required: true })
const emit = defineEmits<{ picked: [label: string] }>()

const MAX_OFFERED = 30

const { t } = useI18n()
const shop = useShopStore()
const user = useUserStore()

type Destination = MenuLink & { kind: string }

async function search(q: string): Promise<Destination[]> {
  // The menu has just opened. Pages and categories may have been added since this tab loaded.
  if (q === '') await user.loadVisit()

  const { categories, pages } = shop.info
  const own = [
    { kind: '', label: t('nav.all'), link: '/products' },
    ...pages.map(({ title, slug }) => ({ kind: 'page', label: title, link: pagePath(slug) })),
    ...categories.map(({ name, slug }) => ({
      kind: 'category',
      label: name,
      link: categoryPath(slug),
    })),
  ]
  const wanted = fold(q)
  const matching = own.filter(({ label }) => fold(label).includes(wanted))
  const offered = matching.slice(0, MAX_OFFERED)
  if (q === '') return offered

  const { items } = await $fetch('/api/admin/products', { query: { q, status: 'active' } })
  const products = items.map(({ name, slug }) => ({
    kind: 'product',
    label: name,
    link: productPath(slug),
  }))
  return [...offered, ...products]
}

function describe({ kind, label }: Destination): string {
  return kind ? `${label} · ${t(`admin.activity.kinds.${kind}`)}` : label
}

function pick(destination: Destination | null) {
  if (!destination) return
  link.value = destination.link
  emit('picked', destination.label)
}
</script>

<template>
  <div class="flex items-start gap-2 max-sm:flex-wrap">
    <FormField :name :label :optional class="min-w-0 flex-1 max-sm:basis-full">
      <UInput v-model="link" placeholder="https://…" autocapitalize="off" />
    </FormField>
    <AdminFieldPicker
      :model-value="null"
      :search
      :describe
      :label="$t('admin.menus.pick')"
      wide-menu
      class="w-32 shrink-0 sm:mt-6"
      @update:model-value="pick"
    />
  </div>
</template>
