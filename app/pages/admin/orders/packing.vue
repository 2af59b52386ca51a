<script setup lang="ts">
definePageMeta({ layout: 'admin', permission: 'orders:read' })

const { can } = useAuth()
const ids = String(useRoute().query.ids ?? '')

// Hundreds of orders are the browser's to render, so that the shop is not held up.
const {
  data: packing,
  error,
  refresh,
} = useFetch('/api/admin/packing', {
  query: { ids },
  server: false,
  immediate: ids !== '',
})

const addressesUrl = `/api/admin/export/addresses?ids=${encodeURIComponent(ids)}`
const isEmpty = computed(() => ids === '' || packing.value?.slips.length === 0)

/** What the printer gets in place of the screen. */
const printout = ref<'pickList' | 'slips'>('pickList')

async function print(what: typeof printout.value) {
  printout.value = what
  await nextTick()
  window.print()
}

const OUTLINE = { color: 'neutral', variant: 'outline' } as const
</script>

<template>
  <div>
    <AdminPage
      :title="$t('admin.packing.title')"
      :back="{ to: '/admin/orders?view=to-ship', label: $t('admin.orders.title') }"
      class="print:hidden"
    >
      <template v-if="packing && !isEmpty" #actions>
        <AppButton
          v-bind="OUTLINE"
          icon="i-lucide-printer"
          :label="$t('admin.packing.printPickList')"
          :action="() => print('pickList')"
        />
        <AppButton
          v-bind="OUTLINE"
          icon="i-lucide-printer"
          :label="$t('admin.packing.printSlips')"
          :action="() => print('slips')"
        />
        <AppDownload
          v-if="can('orders:ship')"
          :url="addressesUrl"
          :label="$t('admin.packing.addresses')"
        />
      </template>

      <AdminPackingLeftOut v-if="packing" :orders="packing.leftOut" />
      <AppError v-if="error" :error @retry="refresh" />
      <p v-else-if="isEmpty" class="text-muted">{{ $t('admin.packing.empty') }}</p>
      <div v-else-if="packing" class="grid grid-cols-1 items-start gap-4 xl:grid-cols-[3fr_2fr]">
        <AdminPackingShip v-if="can('orders:ship')" :slips="packing.slips" @undone="refresh" />
        <AdminPanel :title="$t('admin.packing.pickList')">
          <AdminPackingItems
            :heading="$t('admin.orders.items')"
            :items="packing.pickList"
            pictures
          />
        </AdminPanel>
      </div>
      <p v-else role="status" class="text-muted">{{ $t('common.loading') }}</p>
    </AdminPage>

    <div v-if="packing" class="hidden print:block">
      <template v-if="printout === 'slips'">
        <AdminPackingSlip
          v-for="slip in packing.slips"
          :key="slip.id"
          :slip
          :seller-address="packing.sellerAddress"
          class="p-6 not-last:break-after-page"
        />
      </template>
      <div v-else class="p-6">
        <p class="title mb-4">
          {{ $t('admin.packing.pickListFor', { count: packing.slips.length }) }}
        </p>
        <AdminPackingItems :heading="$t('admin.orders.items')" :items="packing.pickList" pictures />
      </div>
    </div>
  </div>
</template>
