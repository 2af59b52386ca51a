<script setup lang="ts">
import { en, es, fr, zh_cn as zh } from '@nuxt/ui/locale'

const shop = useShopStore()
const menuOpen = ref(false)
const paletteOpen = ref(false)
defineShortcuts({
  meta_k: { usingInput: true, handler: () => (paletteOpen.value = !paletteOpen.value) },
})

// The storefront's stores are as old as the first page. What was changed here must show there.
const refreshShop = useApi(useUserStore().loadVisit)
onUnmounted(refreshShop.run)
watch([useRouter().currentRoute, paletteOpen], () => (menuOpen.value = false))
</script>

<template>
  <UApp :locale="{ en, es, fr, zh }[shop.language]">
    <div class="min-h-dvh lg:ps-60">
      <header class="flex items-center gap-2 border-b border-default p-2 lg:hidden">
        <AppButton
          color="neutral"
          variant="ghost"
          size="xl"
          icon="i-lucide-menu"
          :aria-label="$t('admin.menu')"
          :action="() => (menuOpen = true)"
        />
        <ShopLogo />
      </header>
      <aside
        class="fixed inset-y-0 start-0 hidden w-60 overflow-y-auto border-e border-default bg-muted p-3 lg:flex lg:flex-col"
      >
        <ShopLogo class="mb-3 shrink-0 p-1.5" />
        <AdminSidebar @search="paletteOpen = true" />
      </aside>
      <main id="content" class="mx-auto max-w-7xl p-4 sm:p-6">
        <slot />
      </main>
    </div>
    <USlideover
      v-model:open="menuOpen"
      side="left"
      :title="$t('admin.menu')"
      :description="$t('nav.admin')"
      :ui="{ content: 'max-w-72', body: 'flex flex-col' }"
    >
      <template #body><AdminSidebar @search="paletteOpen = true" /></template>
    </USlideover>
    <UModal
      v-model:open="paletteOpen"
      :title="$t('admin.search')"
      :description="$t('admin.palette')"
    >
      <template #content><LazyAdminPalette @close="paletteOpen = false" /></template>
    </UModal>
  </UApp>
</template>
