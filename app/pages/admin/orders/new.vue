<script setup lang="ts">
import { newOrderInput, staffQuoteInput, type NewOrderValues } from '#shared/schemas/order-entry'
import { wholeAddressInput } from '#shared/schemas/whole-address'

definePageMeta({ layout: 'admin', permission: 'orders:write' })

const { t } = useI18n()
const shop = useShopStore()
const navigateIfStillHere = useNavigateIfStillHere()

const address = wholeAddressInput(() => addressFormat.value).nullable()
const orderForm = newOrderInput.omit({ expectedTotal: true, expectedDue: true }).extend({ address })

function newOrder(): NewOrderValues {
  return {
    items: [],
    customLines: [],
    email: '',
    name: '',
    address: emptyAddress(shop.info.country),
    note: '',
    discountCode: '',
    giftCardCodes: [],
    vatNumber: '',
    shippingMethodId: null,
    manualMethod: 'transfer',
    paid: false,
  }
}

const form = useForm(orderForm, {
  initial: newOrder,
  leaveWarning: () => t('form.leave'),
  async submit(data) {
    const seen = await currentQuote()
    const body = { ...data, expectedTotal: seen?.totals.total ?? 0, expectedDue: seen?.due }
    const { id } = await $fetch('/api/admin/orders', { method: 'POST', body })
    await navigateIfStillHere(`/admin/orders/${id}`)
  },
})
const { values } = form

const addressFormat: ReturnType<typeof useAddressFormat> = useAddressFormat(
  () => values.value.address?.country,
)

const hasLines = computed(() => values.value.items.length + values.value.customLines!.length > 0)

const { quote, warning, currentQuote, reload } = useLiveQuote(
  () => (hasLines.value ? staffQuoteInput.safeParse(values.value).data : undefined),
  body => $fetch('/api/admin/quote', { method: 'POST', body }),
)
// A price may have changed since it was shown.
watch(form.submitError, reload)

// Another place has other methods.
watch([() => values.value.address?.country, () => values.value.address?.region], () => {
  values.value.shippingMethodId = null
})

/** A code may have spaces, so commas part several. The field keeps what is typed. */
const typedGiftCards = ref('')
watch(typedGiftCards, text => {
  values.value.giftCardCodes = text.split(',').filter(code => code.trim() !== '')
})

const paymentMethods = computed(() => [
  { value: 'transfer' as const, label: t('payment.transfer') },
  {
    value: 'cash' as const,
    label: values.value.address ? t('payment.cash') : t('admin.orderEntry.cash'),
  },
])
</script>

<template>
  <AdminPage
    :title="$t('admin.orderEntry.new')"
    :back="{ to: '/admin/orders', label: $t('admin.orders.title') }"
  >
    <AppForm :form :path-of="id => `/admin/orders/${id}`" button-only>
      <div class="grid grid-cols-1 items-start gap-4 md:grid-cols-[minmax(0,1fr)_19rem]">
        <div class="space-y-4">
          <AdminPanel :title="$t('admin.orders.items')">
            <AdminOrderEntryItems v-model="values.items" :quote own-prices />
            <AdminOrderEntryCustomLines v-model="values.customLines!" />
          </AdminPanel>
          <AdminOrderEntryBuyer v-model="values" />
        </div>
        <AdminPanel :title="$t('checkout.payment')" class="md:sticky md:top-4">
          <FormField name="manualMethod" :label="$t('admin.orderEntry.paidBy')">
            <FormSelect v-model="values.manualMethod" :items="paymentMethods" />
          </FormField>
          <FormCheck v-model="values.paid" :label="$t('admin.orderEntry.paid')" />
          <FormText
            v-model="values.discountCode"
            name="discountCode"
            :label="$t('checkout.code')"
            optional
          />
          <FormText
            v-model="typedGiftCards"
            name="giftCardCodes"
            autocomplete="off"
            :label="$t('giftCard.code')"
            :help="$t('admin.orderEntry.giftCardsHelp')"
            optional
          />
          <AdminOrderEntryDiscount v-model="values.discount" />
          <FormNumber
            v-if="values.address"
            v-model="values.shippingPrice"
            name="shippingPrice"
            :label="$t('admin.orderEntry.shippingPrice')"
            optional
          />
          <AdminOrderEntryTotals v-model="values.shippingMethodId" :quote :warning />
          <UButton type="submit" size="lg" block :label="$t('admin.orderEntry.place')" />
        </AdminPanel>
      </div>
    </AppForm>
  </AdminPage>
</template>
