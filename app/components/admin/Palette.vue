<script setup lang="ts">
const emit = defineEmits<{ close: [] }>()
const { t } = useI18n()
const { $api } = useNuxtApp()
const menu = useAdminMenu()

const { run, result, pending } = useApi((q: string) => $api('/api/admin/search', { query: { q } }))
const { model: term } = useSearchInput(() => '', run)

const go = (to: string) => () => {
  emit('close')
  navigateTo(to)
}

const groups = computed(() => {
  const { products = [], orders = [], people = [] } = (term.value && result.value) || {}
  const pages = menu.value
    .flat()
    .filter(({ label }) => label.toLowerCase().includes(term.value.toLowerCase()))
  // The server has done the matching, so the palette's own is off.
  return [
    {
      label: t('admin.goTo'),
      items: pages.map(({ to, ...item }) => ({ ...item, onSelect: go(to) })),
    },
    {
      label: t('admin.products.title'),
      items: products.map(({ id, name }) => ({
        label: name,
        icon: 'i-lucide-package',
        onSelect: go(`/admin/products/${id}`),
      })),
    },
    {
      label: t('admin.orders.title'),
      items: orders.map(({ id, number, name }) => ({
        label: `#${number}`,
        suffix: name,
        icon: 'i-lucide-receipt-text',
        onSelect: go(`/admin/orders/${id}`),
      })),
    },
    {
      label: t('admin.users.title'),
      items: people.map(({ id, name, email }) => ({
        label: name,
        suffix: email,
        icon: 'i-lucide-user-round',
        onSelect: go(`/admin/users/${id}`),
      })),
    },
  ]
    .filter(group => group.items.length)
    .map(group => ({ ...group, id: group.label, ignoreFilter: true }))
})
</script>

<template>
  <UCommandPalette
    v-model:search-term="term"
    :groups
    :loading="pending"
    :placeholder="$t('admin.palette')"
    class="h-96"
  />
</template>
