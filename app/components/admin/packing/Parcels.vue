<script setup lang="ts">
import type { Slip } from '#shared/api'
import { CARRIERS } from '#shared/orders/carriers'

/** What the packer has entered for an order. */
export interface Parcel {
  slip: Slip
  /** If it is empty, the batch's carrier takes it. */
  carrier: string
  tracking: string
  isPacked: boolean
}

// There may be 500 rows, so they have the browser's own controls.
defineProps<{ batchCarrier?: string }>()
const parcels = defineModel<Parcel[]>({ required: true })

const { t } = useI18n()
const toast = useToast()
const carriersId = useId()
const list = useTemplateRef('list')

/** Those that have an input, in its order on the screen. */
const labelled = computed(() =>
  parcels.value.filter(({ slip, isPacked }) => slip.needsLabel && isPacked),
)

function inputAt(index: number) {
  return list.value?.querySelectorAll<HTMLInputElement>('[data-tracking]:enabled')[index]
}

/** A scanner types the number and then Enter. */
function goToNext(parcel: Parcel) {
  const next = inputAt(labelled.value.indexOf(parcel) + 1)
  next?.focus()
  next?.select()
  // Past the last one, a further scan must not be added to it.
  if (!next) list.value?.focus({ preventScroll: true })
}

const unmatchedLines = ref<string[]>([])

function onPaste(event: ClipboardEvent, parcel: Parcel) {
  const text = event.clipboardData?.getData('text') ?? ''
  const withLabels = parcels.value.filter(({ slip }) => slip.needsLabel)
  const rows = withLabels.map(({ slip, isPacked }) => ({ number: slip.number, isPacked }))
  if (isOneTracking(text, rows)) return
  event.preventDefault()

  const pasted = readPastedTracking(text, rows, withLabels.indexOf(parcel))
  for (const other of withLabels) {
    other.tracking = pasted.trackingByOrder.get(other.slip.number) ?? other.tracking
  }
  unmatchedLines.value = pasted.unmatchedLines

  const count = pasted.trackingByOrder.size
  if (count > 0) toast.add({ title: t('admin.packing.pasted', { count }) })
  else toast.add({ title: t('admin.packing.pasteUnfit'), color: 'error', duration: 10_000 })
}

const firstWithTracking = computed(() => {
  const entries = labelled.value.map(parcel => [parcel.tracking.trim(), parcel] as const)
  return new Map(entries.toReversed())
})

/** The number of an earlier order with the same tracking, as after scanning one label twice. */
function duplicateOf(parcel: Parcel): number | undefined {
  const first = parcel.tracking && firstWithTracking.value.get(parcel.tracking.trim())
  return first && first !== parcel ? first.slip.number : undefined
}

const areAllPacked = computed({
  get: () => parcels.value.every(parcel => parcel.isPacked),
  set(isPacked) {
    for (const parcel of parcels.value) parcel.isPacked = isPacked
  },
})

function destinationOf({ address, needsLabel, shippingMethod }: Slip): string {
  const place = `${address.postalCode} ${address.city}, ${address.country}`.trim()
  return needsLabel ? `${place} · ${shippingMethod}` : shippingMethod || t('order.notShipped')
}

onMounted(async () => {
  // The form is disabled until it has been mounted.
  await nextTick()
  inputAt(0)?.focus({ preventScroll: true })
})
</script>

<template>
  <div v-if="unmatchedLines.length" role="alert" class="rounded-lg bg-warning/10 p-3 text-sm">
    <p class="font-medium">{{ $t('admin.packing.unmatched') }}</p>
    <pre class="mt-2 max-h-48 overflow-auto" tabindex="0">{{ unmatchedLines.join('\n') }}</pre>
  </div>
  <div
    class="grid gap-x-4 border-b border-default pb-2 text-sm font-medium text-highlighted sm:grid-cols-2"
  >
    <label class="flex items-center gap-3">
      <input v-model="areAllPacked" type="checkbox" class="size-4 shrink-0" />
      {{ $t('admin.packing.allOrders') }}
    </label>
    <p class="max-sm:hidden">{{ $t('admin.packing.carrierAndTracking') }}</p>
  </div>
  <datalist :id="carriersId">
    <option v-for="name in CARRIERS" :key="name" :value="name" />
  </datalist>
  <ol ref="list" tabindex="-1" class="divide-y divide-default text-sm outline-none">
    <li
      v-for="parcel in parcels"
      :key="parcel.slip.id"
      class="grid items-center gap-x-4 gap-y-1 py-2 sm:grid-cols-2"
    >
      <div class="flex min-w-0 items-start gap-3">
        <input
          v-model="parcel.isPacked"
          type="checkbox"
          class="mt-0.5 size-4 shrink-0"
          :aria-label="`#${parcel.slip.number} ${parcel.slip.address.name}`"
        />
        <div class="min-w-0 wrap-anywhere">
          <p class="font-medium text-highlighted">
            <!-- In a tab of its own, so that what is scanned here stays. -->
            <a :href="`/admin/orders/${parcel.slip.id}`" target="_blank" class="link">
              #{{ parcel.slip.number }}
            </a>
            <bdi class="ms-1">{{ parcel.slip.address.name }}</bdi>
          </p>
          <p v-for="item in parcel.slip.items" :key="item.id">
            {{ item.quantity }} ×
            <bdi>{{ item.name }}</bdi>
          </p>
          <p class="text-muted">{{ destinationOf(parcel.slip) }}</p>
        </div>
      </div>
      <div v-if="parcel.slip.needsLabel" class="grid grid-cols-[6rem_minmax(0,1fr)] gap-x-2">
        <input
          v-model="parcel.carrier"
          type="text"
          maxlength="100"
          autocomplete="off"
          class="control disabled:opacity-50"
          :list="carriersId"
          :placeholder="batchCarrier || $t('admin.shipments.carrier')"
          :disabled="!parcel.isPacked"
          :aria-label="$t('admin.packing.carrierOf', { number: parcel.slip.number })"
        />
        <input
          v-model="parcel.tracking"
          type="text"
          data-tracking
          :placeholder="$t('admin.packing.trackingHere')"
          maxlength="500"
          autocomplete="off"
          class="control scroll-my-24 disabled:opacity-50"
          :disabled="!parcel.isPacked"
          :aria-label="$t('admin.packing.trackingOf', { number: parcel.slip.number })"
          @keydown.enter.prevent="goToNext(parcel)"
          @paste="onPaste($event, parcel)"
        />
        <p v-if="duplicateOf(parcel)" role="alert" class="col-span-2 mt-1 text-warning">
          {{ $t('admin.packing.duplicate', { number: duplicateOf(parcel) }) }}
        </p>
      </div>
    </li>
  </ol>
</template>
