<script setup lang="ts">
import { maskedCode } from '#shared/gift-cards'
import { giftCardChangesInput, type GiftCardChanges } from '#shared/schemas/gift-cards'

definePageMeta({ layout: 'admin', permission: 'orders:write', validate: hasIdParam })

const { t } = useI18n()
const { money, day } = useFormat()
const confirm = useConfirm()
const id = Number(useRoute().params.id)

const { data, error, refresh } = await useFetch(`/api/admin/gift-cards/${id}`)
const card = required(data, error)

const title = computed(() => {
  const { lastFour } = card.value
  return `${t('paidBy.gift_card')} ${lastFour ? maskedCode(lastFour) : `#${id}`}`
})

const facts = computed(() => {
  const { balance, name, email, expiresOn, note } = card.value
  const all = [
    { label: t('admin.giftCards.balance'), value: money(balance) },
    { label: t('admin.giftCards.holder'), value: [name, email].filter(Boolean).join(', ') },
    { label: t('admin.giftCards.expiresOn'), value: expiresOn ? day(expiresOn) : '' },
    { label: t('admin.note'), value: note },
  ]
  return all.filter(fact => fact.value !== '')
})

function save(body: GiftCardChanges) {
  return $fetch(`/api/admin/gift-cards/${id}`, { method: 'PATCH', body })
}

const { values, edit, editor } = useRecordForm(giftCardChangesInput, {
  initial() {
    const { version, email, name, expiresOn, note } = card.value
    return { version, email, name, expiresOn, note }
  },
  submit: save,
})

async function toggleDisabled() {
  await save({ disabled: !card.value.disabled })
  await refresh()
}

const newCode = ref<string>()

function dismissCode() {
  newCode.value = undefined
}

async function renewCode() {
  const confirmed = await confirm(t('admin.giftCards.newCode'), t('admin.giftCards.newCodeHelp'))
  if (!confirmed) return

  const { code } = await $fetch(`/api/admin/gift-cards/${id}/code`, { method: 'POST' })
  newCode.value = code
  await refresh()
}

const BUTTON = { color: 'neutral', variant: 'outline' } as const
</script>

<template>
  <AdminPage :title :back="{ to: '/admin/gift-cards', label: $t('admin.giftCards.title') }">
    <template #actions>
      <AppButton
        v-bind="BUTTON"
        :label="card.disabled ? $t('admin.giftCards.enable') : $t('admin.giftCards.disable')"
        :action="toggleDisabled"
      />
      <AppButton
        v-if="!card.disabled"
        v-bind="BUTTON"
        :label="$t('admin.giftCards.newCode')"
        :action="renewCode"
      />
      <AppButton v-bind="BUTTON" :label="$t('admin.edit')" :action="edit" />
      <AdminGiftCardTopUp :id />
    </template>
    <AdminShownOnce
      v-if="newCode"
      :title="$t('admin.giftCards.newCode')"
      :help="$t('admin.giftCards.shownOnce')"
      :label="$t('giftCard.code')"
      :text="newCode"
      @dismiss="dismissCode"
    />
    <AdminPanel :title="$t('admin.products.details')">
      <template #actions><AdminGiftCardStatus :card /></template>
      <AdminFacts :facts class="wrap-anywhere" />
      <p
        v-if="card.message"
        dir="auto"
        class="text-left text-sm whitespace-pre-line italic"
        v-text="card.message"
      />
      <p v-if="card.unsent" class="text-sm text-muted">{{ $t('admin.giftCards.unsentHelp') }}</p>
    </AdminPanel>
    <AdminGiftCardHistory :history="card.history" />

    <AdminEditor button-only :editor :title>
      <AdminGiftCardHolder v-model="values" :email-help="$t('admin.giftCards.otherEmailHelp')" />
    </AdminEditor>
  </AdminPage>
</template>
