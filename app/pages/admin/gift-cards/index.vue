<script setup lang="ts">
import type { ListItem } from '#shared/api'
import { GIFT_CARD_STATES, maskedCode } from '#shared/gift-cards'
import { newGiftCardInput, type NewGiftCardInput } from '#shared/schemas/gift-cards'

definePageMeta({ layout: 'admin', permission: 'orders:write' })

type GiftCardRow = ListItem<'/api/admin/gift-cards'>

const { t } = useI18n()
const { money, date } = useFormat()
const confirm = useConfirm()

const pagination = usePagination()
const { data, pending, error, refresh } = await useFetch('/api/admin/gift-cards', {
  query: pagination.query,
})
pagination.track(data)

const newCard = ref<{ code: string; amount: number }>()

function dismissCode() {
  newCard.value = undefined
}

async function issue(body: NewGiftCardInput) {
  const { code } = await $fetch('/api/admin/gift-cards', { method: 'POST', body })
  newCard.value = { code, amount: body.amount }
}

const { values, edit, editor } = useRecordForm(newGiftCardInput, {
  initial: () => ({ amount: 0, email: '', name: '', message: '', expiresOn: null, note: '' }),
  submit: issue,
})

async function mailCodes() {
  const help = t('admin.giftCards.mailCodesHelp', { count: data.value?.toMail })
  const confirmed = await confirm(t('admin.giftCards.mailCodes'), help)
  if (!confirmed) return

  await $fetch('/api/admin/gift-cards/mail-codes', { method: 'POST' })
  await refresh()
}

const columns: Column<GiftCardRow>[] = [
  { key: 'lastFour', label: t('admin.discounts.code') },
  { key: 'email', label: t('admin.giftCards.holder'), sort: true, wide: true },
  {
    key: 'origin',
    label: t('admin.kind'),
    wide: true,
    render: row => t(`admin.giftCards.events.${row.origin}`),
  },
  { key: 'createdAt', label: t('admin.when'), wide: true, render: row => date(row.createdAt) },
  { key: 'state', label: t('admin.status') },
  {
    key: 'balance',
    label: t('admin.giftCards.balance'),
    sort: true,
    numeric: true,
    render: row => money(row.balance),
  },
]
const stateChoices = choices([...GIFT_CARD_STATES, 'unsent'], 'status')
const filters: Filter[] = [{ name: 'state', label: t('admin.anyStatus'), choices: stateChoices }]
</script>

<template>
  <AdminPage :title="$t('admin.giftCards.title')" :intro="$t('admin.giftCards.intro')">
    <template #actions>
      <AppButton icon="i-lucide-plus" :label="$t('admin.giftCards.new')" :action="edit" />
    </template>
    <AdminShownOnce
      v-if="newCard"
      :title="$t('admin.giftCards.issued', { amount: money(newCard.amount) })"
      :help="$t('admin.giftCards.shownOnce')"
      :label="$t('giftCard.code')"
      :text="newCard.code"
      @dismiss="dismissCode"
    />
    <UAlert
      v-if="data?.toMail"
      color="warning"
      variant="subtle"
      icon="i-lucide-mail"
      orientation="horizontal"
      :title="$t('admin.giftCards.toMail', { count: data.toMail })"
    >
      <template #actions>
        <AppButton
          color="neutral"
          variant="outline"
          :label="$t('admin.giftCards.mailCodes')"
          :action="mailCodes"
        />
      </template>
    </UAlert>
    <AdminTable
      :pagination
      :rows="data?.items"
      :pending
      :error
      :columns
      :filters
      :describe="row => maskedCode(row.lastFour)"
      @retry="refresh"
    >
      <template #lastFour="{ row }"><AdminGiftCardLink :card="row" /></template>
      <template #email="{ row }">
        <bdi>{{ row.name }}</bdi>
        <span class="block text-xs text-muted">{{ row.email }}</span>
      </template>
      <template #state="{ row }"><AdminGiftCardStatus :card="row" /></template>
    </AdminTable>
    <AdminEditor
      button-only
      :editor
      :title="$t('admin.giftCards.new')"
      :label="$t('admin.giftCards.new')"
    >
      <FormNumber v-model="values.amount" name="amount" :label="$t('admin.orders.amount')" />
      <AdminGiftCardHolder v-model="values" :email-help="$t('admin.giftCards.emailHelp')" />
      <FormTextarea
        v-model="values.message"
        name="message"
        :label="$t('giftCard.message')"
        optional
      />
    </AdminEditor>
  </AdminPage>
</template>
