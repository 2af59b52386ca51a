<script setup lang="ts">
import { useEventListener, useTimeoutFn } from '@vueuse/core'
import { de, en, es, fr, zh_cn } from '@nuxt/ui/locale'

const UI_LOCALES = { en, de, es, fr, zh: zh_cn }
// At the bottom, a toast would cover a form's Save button.
const TOASTER = { position: 'top-center', duration: 3000, class: 'print:hidden' } as const

// A bulk action is many writes in quick succession, and needs only one reload.
const RELOAD_DELAY_MS = 200

const shop = useShopStore()
const user = useUserStore()
const { currentRoute } = useRouter()
const countsStore = useCountsStore()
const { current: counts } = storeToRefs(countsStore)

const isMenuOpen = ref(false)
const isSearchOpen = ref(false)

function openMenu() {
  isMenuOpen.value = true
}

function toggleSearch() {
  isSearchOpen.value = !isSearchOpen.value
}
defineShortcuts({ meta_k: { usingInput: true, handler: toggleSearch } })

watch([currentRoute, isSearchOpen], () => {
  isMenuOpen.value = false
})

// The storefront's stores are as old as the first page. What was changed here must show there.
const reloadVisit = useApi(user.loadVisit)
onUnmounted(reloadVisit.run)

// If the counts cannot be read, they are left out. The page itself says what is wrong.
async function loadCounts() {
  // The layout stays mounted for a moment after the back office has been left.
  if (currentRoute.value.meta.layout !== 'admin') return
  await Promise.allSettled([countsStore.load()])
}

const reloadCounts = useTimeoutFn(loadCounts, RELOAD_DELAY_MS, { immediate: false }).start
watch([() => currentRoute.value.path, () => currentRoute.value.query.view], () => reloadCounts())
useRuntimeHook('api:written', () => reloadCounts())
useEventListener('focus', () => reloadCounts())

await callOnce(useId(), loadCounts)
</script>

<template>
  <UApp :locale="UI_LOCALES[shop.language]" :toaster="TOASTER">
    <div class="min-h-dvh lg:ps-60 print:ps-0">
      <header
        class="flex items-center gap-2 border-b border-default bg-muted p-2 lg:hidden print:hidden"
      >
        <AppButton
          color="neutral"
          variant="ghost"
          size="xl"
          icon="i-lucide-menu"
          :aria-label="$t('admin.menu')"
          :action="openMenu"
        />
        <ShopLogo />
      </header>
      <aside
        class="fixed inset-y-0 start-0 hidden w-60 flex-col overflow-y-auto border-e border-default bg-muted px-3 pb-3 lg:flex print:hidden"
      >
        <div class="flex h-16 shrink-0 items-center px-1.5"><ShopLogo /></div>
        <AdminLayoutSidebar @search="toggleSearch" />
      </aside>
      <main id="content">
        <AdminLayoutCopyBanner v-if="counts?.heldConnections.length" />
        <p
          v-if="counts?.cardsInTestMode"
          class="bg-warning/15 px-4 py-2 text-sm text-highlighted sm:px-6 print:hidden"
        >
          {{ $t('admin.testOrders.banner') }}
        </p>
        <slot />
      </main>
    </div>

    <USlideover
      v-model:open="isMenuOpen"
      side="left"
      :title="$t('admin.menu')"
      :description="$t('nav.admin')"
      :ui="{ content: 'max-w-72', body: 'flex flex-col' }"
    >
      <template #body><AdminLayoutSidebar @search="toggleSearch" /></template>
    </USlideover>
    <UModal
      v-model:open="isSearchOpen"
      :title="$t('admin.search')"
      :description="$t('admin.palette')"
    >
      <template #content><LazyAdminLayoutSearch @close="isSearchOpen = false" /></template>
    </UModal>
  </UApp>
</template>
