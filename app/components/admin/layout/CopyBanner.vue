<script setup lang="ts">
// Shown while stored connections or webhooks are held, because this may be a copy.
const { t } = useI18n()
const confirm = useConfirm()
const shop = useShopStore()

async function confirmRealShop() {
  const help = t('admin.connections.realShopHelp', { url: shop.info.url })
  const confirmed = await confirm(t('admin.connections.realShop'), help)
  if (!confirmed) return

  await $fetch('/api/admin/connections/real-shop', { method: 'POST' })
  // Much of the back office depends on whether mail and cards work.
  reloadNuxtApp({ force: true })
}
</script>

<template>
  <div
    class="flex flex-wrap items-center gap-x-4 gap-y-2 bg-warning/15 px-4 py-2 text-sm text-highlighted sm:px-6 print:hidden"
  >
    <p class="min-w-0 flex-1 basis-80">{{ $t('admin.connections.held') }}</p>
    <div v-can="'connections'">
      <AppButton
        color="neutral"
        variant="outline"
        :label="$t('admin.connections.realShop')"
        :action="confirmRealShop"
      />
    </div>
  </div>
</template>
