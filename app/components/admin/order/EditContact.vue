<script setup lang="ts">
import * as z from 'zod'
import type { StaffOrder } from '#shared/api'
import { apiErrorOf } from '#shared/api-error'
import { contactInput, type ContactInput } from '#shared/schemas/orders'

const { order } = defineProps<{ order: StaffOrder }>()

const { t } = useI18n()
const confirm = useConfirm()

const { email, address, billingAddress, vatNumber } = contactInput.shape
const contactForm = z.object({ email, address, billingAddress, vatNumber })

function changeContact(body: ContactInput) {
  return $fetch(`/api/admin/orders/${order.id}`, { method: 'PATCH', body })
}

/** An address may change the total. Staff then see the new one, and say whether it is right. */
async function save(contact: ContactInput) {
  const body = { ...contact, version: order.version }
  try {
    await changeContact(body)
  } catch (error) {
    const { total, message = '' } = apiErrorOf(error) ?? {}
    if (total === undefined) throw error

    const confirmed = await confirm(
      t('admin.orderEntry.newTotal'),
      message,
      t('admin.orderEntry.useNewTotal'),
    )
    if (!confirmed) throw error
    await changeContact({ ...body, expectedTotal: total })
  }
}

const { values, edit, editor } = useRecordForm(contactForm, {
  initial: () => ({
    email: order.email,
    // A sale over the counter has no address, and need not have an email address.
    address: order.address.line1 ? order.address : undefined,
    billingAddress: order.isInvoiced || order.imported ? undefined : order.billingAddress,
    vatNumber: order.vatNumber,
  }),
  submit: save,
})

const canChangeBilling = computed(() => values.value.billingAddress !== undefined)

const hasBillingAddress = computed({
  get: () => Boolean(values.value.billingAddress),
  set(isWanted) {
    values.value.billingAddress = isWanted ? emptyAddress(order.address.country) : null
  },
})
</script>

<template>
  <div>
    <AppButton
      color="neutral"
      variant="ghost"
      size="sm"
      icon="i-lucide-pencil"
      :label="$t('admin.edit')"
      :aria-label="$t('admin.orderEntry.editContact')"
      :action="edit"
    />

    <AdminEditor
      :editor
      :title="$t('admin.orderEntry.editContact')"
      :description="
        order.isInvoiced ? $t('admin.orderEntry.contactHelp') : $t('admin.orderEntry.repriceHelp')
      "
    >
      <FormText
        v-model="values.email"
        name="email"
        type="email"
        :label="$t('auth.email')"
        :help="$t('admin.orderEntry.newLinkHelp')"
      />
      <FormAddress v-if="values.address" v-model="values.address" />

      <template v-if="canChangeBilling">
        <FormCheck v-model="hasBillingAddress" :label="$t('checkout.otherBilling')" />
        <fieldset v-if="values.billingAddress" class="min-w-0">
          <legend class="mb-3 font-medium text-highlighted">{{ $t('order.billTo') }}</legend>
          <FormAddress v-model="values.billingAddress" name="billingAddress" section="billing" />
        </fieldset>
        <FormText
          v-model="values.vatNumber"
          name="vatNumber"
          :label="$t('order.vatNumber')"
          autocomplete="off"
          optional
        />
      </template>
      <AdminOrderMailNote />
    </AdminEditor>
  </div>
</template>
