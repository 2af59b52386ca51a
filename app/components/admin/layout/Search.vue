<script setup lang="ts">
import type { CommandPaletteItem } from '@nuxt/ui'
import { orderLabel } from '#shared/orders/order'

const emit = defineEmits<{ close: [] }>()

const { t } = useI18n()
const menu = useAdminMenu()

const search = useLiveSearch(q => $fetch('/api/admin/search', { query: { q } }))
const { term } = search

function toItem({ to, ...looks }: AdminLink & { suffix?: string }): CommandPaletteItem {
  function onSelect() {
    emit('close')
    navigateTo(to)
  }
  return { ...looks, onSelect }
}

function toGroup(label: string, links: AdminLink[] = []) {
  // The matching is done already, so the palette's own filter is off.
  return { id: label, label, items: links.map(toItem), ignoreFilter: true }
}

const matchingPages = computed(() => {
  const text = term.value.toLowerCase()
  const links = menu.value.flatMap(group => group.links)
  return links.filter(link => link.label.toLowerCase().includes(text))
})

const groups = computed(() => {
  const found = term.value ? search.found.value : undefined

  const products = found?.products.map(product => ({
    to: `/admin/products/${product.id}`,
    icon: 'i-lucide-package',
    label: product.name,
  }))
  const orders = found?.orders.map(order => ({
    to: `/admin/orders/${order.id}`,
    icon: 'i-lucide-receipt-text',
    label: orderLabel(order),
    suffix: order.name,
  }))
  const people = found?.people.map(person => ({
    to: `/admin/users/${person.id}`,
    icon: 'i-lucide-user-round',
    label: person.name,
    suffix: person.email,
  }))

  const allGroups = [
    toGroup(t('admin.goTo'), matchingPages.value),
    toGroup(t('admin.products.title'), products),
    toGroup(t('admin.orders.title'), orders),
    toGroup(t('admin.users.title'), people),
  ]
  return allGroups.filter(group => group.items.length > 0)
})

/** The palette highlights its first item while someone types, and not when results come later. */
async function onEnter(event: KeyboardEvent) {
  const palette = event.currentTarget
  const hasHighlight = palette instanceof Element && palette.querySelector('[data-highlighted]')
  if (hasHighlight || isComposing(event)) return

  await search.searchNow()
  groups.value[0]?.items[0]?.onSelect?.(event)
}
</script>

<template>
  <UCommandPalette
    v-model:search-term="term"
    :groups
    :loading="search.pending.value"
    :placeholder="$t('admin.palette')"
    class="h-96"
    @keydown.enter="onEnter"
  />
</template>
