<script setup lang="ts">
import * as z from 'zod'
import type { PostResponse, Slip } from '#shared/api'
import { carrier } from '#shared/schemas/shipments'
import type { Parcel } from './Parcels.vue'

const { slips } = defineProps<{ slips: Slip[] }>()
const emit = defineEmits<{ undone: [] }>()

const { t } = useI18n()
const lastCarrier = useLastCarrier()

const parcels = ref<Parcel[]>([])
const packed = computed(() => parcels.value.filter(parcel => parcel.isPacked))
const untracked = computed(() =>
  packed.value.filter(({ slip, tracking }) => slip.needsLabel && !tracking),
)
const outcome = shallowRef<PostResponse<'/api/admin/shipments'>>()

/** What has been typed stays when the orders are read again. */
function listParcels() {
  const typed = new Map(parcels.value.map(parcel => [parcel.slip.id, parcel]))
  parcels.value = slips.map(slip => ({
    carrier: '',
    tracking: '',
    isPacked: true,
    ...typed.get(slip.id),
    slip,
  }))
}
watch(() => slips, listParcels, { immediate: true })

const form = useForm(z.object({ carrier }), {
  initial: () => ({ carrier: lastCarrier.value }),
  resetOnSuccess: false,
  async submit(data) {
    const shipments = packed.value.map(({ slip, carrier: ownCarrier, tracking }) => ({
      id: slip.id,
      version: slip.version,
      carrier: slip.needsLabel ? ownCarrier.trim() || data.carrier : '',
      tracking,
    }))
    outcome.value = await $fetch('/api/admin/shipments', {
      method: 'POST',
      body: { orders: shipments },
    })
    lastCarrier.value = data.carrier
    window.scrollTo({ top: 0 })
  },
})
const { values } = form
onMounted(form.reset)

const isUnsaved = computed(
  () => !outcome.value && parcels.value.some(parcel => parcel.tracking !== ''),
)
useLeaveWarning(() => (isUnsaved.value ? t('form.leave') : undefined))

/** If one is refused, those before it are undone and the rest can be tried again. */
async function undoAll() {
  for (const shipment of outcome.value!.shipped) {
    await $fetch(`/api/admin/shipments/${shipment.shipmentId}`, { method: 'DELETE' })
    const shipped = outcome.value!.shipped.filter(other => other !== shipment)
    outcome.value = { ...outcome.value!, shipped }
  }
  outcome.value = undefined
  emit('undone')
}
</script>

<template>
  <AdminPanel :title="$t('admin.packing.ship')">
    <template v-if="outcome">
      <p role="status" class="flex items-center gap-2 font-medium text-highlighted">
        <Icon name="i-lucide-circle-check" class="size-5 text-success" />
        {{ $t('admin.packing.shipped', { count: outcome.shipped.length }) }}
      </p>
      <AdminPackingLeftOut :orders="outcome.leftOut" />
      <div class="flex flex-wrap gap-2">
        <UButton to="/admin/orders?view=to-ship" :label="$t('admin.packing.back')" />
        <AppButton
          color="neutral"
          variant="outline"
          icon="i-lucide-undo-2"
          :label="$t('admin.packing.undo')"
          :action="undoAll"
        />
      </div>
      <p class="text-sm text-muted">{{ $t('admin.shipments.undoHelp') }}</p>
    </template>
    <!-- Enter belongs to the scanner, and never ships. -->
    <AppForm v-else :form button-only>
      <AdminOrderCarrier v-model="values.carrier" class="max-w-sm" />
      <p class="text-sm text-muted">{{ $t('admin.packing.help') }}</p>
      <AdminPackingParcels v-model="parcels" :batch-carrier="values.carrier" />
      <p v-if="untracked.length" class="text-sm text-warning">
        {{ $t('admin.packing.untracked', { count: untracked.length }) }}
      </p>
      <UButton
        type="submit"
        size="lg"
        icon="i-lucide-truck"
        :disabled="packed.length === 0"
        :label="$t('admin.packing.shipCount', { count: packed.length })"
      />
    </AppForm>
  </AdminPanel>
</template>
