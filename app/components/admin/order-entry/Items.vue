<script setup lang="ts">
import type { StaffQuote, GetResponse, StaffOrder } from '#shared/api'
import { fullName } from '#shared/catalog/products'
import { LIMITS } from '#shared/limits'
import type { PricedItem } from '#shared/schemas/order-entry'

type Offered = GetResponse<'/api/admin/variants'>[number]

const { lines = [], quote } = defineProps<{
  /** Those that the order has so far. */
  lines?: StaffOrder['lines']
  quote?: StaffQuote
  /** Offers a price and a discount for each line. */
  ownPrices?: boolean
}>()
const items = defineModel<PricedItem[]>({ required: true })

const { t } = useI18n()
const { money } = useFormat()

// The form holds only ids, so what is shown of them is kept here.
const known = reactive(new Map<number | null, { name: string; price: number }>())
watchEffect(() => {
  for (const line of lines) {
    known.set(line.variantId, { name: fullName(line.name, line.title), price: line.unitPrice })
  }
})

const rows = computed(() =>
  items.value.map(item => {
    const { name, price } = known.get(item.variantId)!
    const quoted = quote?.unitPrices.find(({ variantId }) => variantId === item.variantId)
    return { item, name, price: money(quoted?.unitPrice ?? price) }
  }),
)

function search(q: string) {
  return $fetch('/api/admin/variants', { query: { q } })
}

function describe({ name, sku, price, left }: Offered): string {
  const stock = left === null ? '' : t('admin.orderEntry.left', { count: left })
  return [name, sku, money(price!), stock].filter(Boolean).join(' · ')
}

function add(offered: Offered | null) {
  if (!offered) return
  known.set(offered.variantId, { name: offered.name, price: offered.price! })

  const item = items.value.find(({ variantId }) => variantId === offered.variantId)
  if (item) item.quantity += 1
  else items.value.push({ variantId: offered.variantId, quantity: 1 })
}

function remove(index: number) {
  items.value.splice(index, 1)
}
</script>

<template>
  <div
    v-for="({ item, name, price }, index) in rows"
    :key="item.variantId"
    class="flex flex-wrap items-center gap-2 text-sm"
  >
    <p class="min-w-0 flex-1">
      <bdi class="font-medium text-highlighted">{{ name }}</bdi>
      <span class="block text-muted">{{ price }}</span>
    </p>
    <FormField :name="`items.${index}.quantity`" class="w-32 shrink-0">
      <UInputNumber
        v-model="item.quantity"
        :min="1"
        :max="LIMITS.quantity"
        name=""
        :aria-label="$t('cart.quantityOf', { name })"
      />
    </FormField>
    <UButton
      color="neutral"
      variant="ghost"
      icon="i-lucide-trash-2"
      :aria-label="$t('cart.removeItem', { name })"
      @click="remove(index)"
    />
    <div v-if="ownPrices" class="grid w-full grid-cols-2 gap-2 border-b border-default pb-4">
      <FormNumber
        v-model="item.unitPrice"
        :name="`items.${index}.unitPrice`"
        :label="$t('admin.orderEntry.ownPrice')"
      />
      <FormNumber
        v-model="item.discount"
        :name="`items.${index}.discount`"
        :label="$t('admin.orderEntry.lineDiscount')"
      />
    </div>
  </div>
  <FormField name="items" :label="$t('admin.orderEntry.addProduct')">
    <AdminFieldPicker
      :model-value="null"
      :search
      :describe
      scanning
      :label="$t('admin.orderEntry.addProduct')"
      @update:model-value="add"
    />
  </FormField>
</template>
