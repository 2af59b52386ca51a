<script setup lang="ts">
const { t } = useI18n()

const links = [
  { to: '/admin/look', label: t('admin.look.design'), exact: true },
  { to: '/admin/look/swatches', label: t('admin.swatches.title') },
  { to: '/admin/look/mails', label: t('admin.mailNotes.title') },
  { to: '/admin/look/css', label: t('admin.look.css') },
]
</script>

<template>
  <nav
    :aria-label="$t('admin.settings.look')"
    class="-mt-3 overflow-x-auto border-b border-default"
  >
    <UNavigationMenu as="div" :items="links" variant="link" :ui="{ item: 'min-w-max' }" />
  </nav>
</template>
