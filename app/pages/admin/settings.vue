<script setup lang="ts">
import { settingsInput } from '#shared/schemas/settings'

definePageMeta({ layout: 'admin', permission: 'settings' })

const { t } = useI18n()
const shop = useShopStore()
const currencies = useCurrencies()

const { settings, save, refresh } = await useSettings()

const form = useForm(settingsInput, {
  initial: () => settings.value.values,
  leaveWarning: () => t('form.leave'),
  submit: save,
})
const { values } = form

/** Removing the demo also removes its tagline. What was typed here stays. */
async function onDemoRemoved() {
  await refresh()
  form.sync()
}

// They are one form, so that a save never leaves a hidden change or error behind.
const sections = [
  { id: 'shop', label: t('admin.settings.shop') },
  { id: 'payment', label: t('checkout.payment') },
  { id: 'tax', label: t('admin.settings.taxAndShipping') },
  { id: 'invoices', label: t('order.documents.title') },
  { id: 'returns', label: t('returns.list') },
  { id: 'feedback', label: t('reviews.title') },
  { id: 'pause', label: t('pause.title') },
  { id: 'consumers', label: t('admin.settings.consumers') },
]

const isUploading = ref(false)

// In the payload, because the browser may know other zones than the server does.
const timeZones = useState('time-zones', () => {
  const names = new Set(['UTC', values.value.timeZone, ...Intl.supportedValuesOf('timeZone')])
  return [...names].sort()
})
const timeZoneChoices = computed(() => timeZones.value.map(name => ({ value: name, label: name })))
</script>

<template>
  <AdminPage :title="$t('admin.settings.title')" narrow>
    <AdminSettingsSections :sections />
    <AdminDemoBanner v-if="settings.hasDemo" @removed="onDemoRemoved" />
    <AppForm :form>
      <AdminPanel id="shop" :title="$t('admin.settings.shop')">
        <FormText v-model="values.name" name="name" :label="$t('setup.shopName')" />
        <FormText
          v-model="values.tagline"
          name="tagline"
          :label="$t('admin.settings.tagline')"
          :help="$t('admin.settings.taglineHelp')"
          optional
        />
        <FormText
          v-model="values.email"
          name="email"
          type="email"
          :label="$t('admin.settings.email')"
          :help="$t('admin.settings.emailHelp')"
          optional
        />
        <FormField name="address" :label="$t('admin.settings.address')" optional>
          <UTextarea v-model="values.address" />
        </FormField>
        <FormTaxNumbers v-model="values" />
        <div class="grid grid-cols-1 gap-4 sm:grid-cols-2">
          <FormField name="currency" :label="$t('setup.currency')" :help="$t('setup.currencyHelp')">
            <AdminFieldSelectMenu
              v-model="values.currency"
              :items="currencies"
              :label="$t('setup.currency')"
              :disabled="settings.currencyFixed"
            />
          </FormField>
          <FormField name="timeZone" :label="$t('admin.settings.timeZone')">
            <AdminFieldSelectMenu
              v-model="values.timeZone"
              :items="timeZoneChoices"
              :label="$t('admin.settings.timeZone')"
            />
          </FormField>
        </div>
        <FormNumber
          v-model="values.lowStock"
          name="lowStock"
          :digits="0"
          :label="$t('admin.settings.lowStock')"
        />
        <FormCheck v-model="values.offersNewsletter" :label="$t('admin.newsletter.offer')" />
      </AdminPanel>

      <AdminSettingsPayment v-model="values" :accepts-cards="settings.cards" />
      <AdminSettingsTax v-model="values" />
      <AdminSettingsInvoices
        v-model="values"
        :next-invoice="settings.nextInvoice"
        :next-credit-note="settings.nextCreditNote"
      />
      <AdminSettingsReturns v-model="values" />
      <AdminSettingsFeedback v-model="values" />
      <AdminSettingsPause v-model="values" />
      <AdminPanel id="consumers" :title="$t('admin.settings.consumers')">
        <FormCheck
          v-model="values.consumerRules"
          :label="$t('admin.settings.consumerRules')"
          :description="$t('admin.settings.consumerRulesHelp')"
        />
        <template v-if="values.consumerRules">
          <AdminSettingsWithdrawalWarning v-if="!shop.info.sendsMail" />
          <AdminFieldPicture
            v-model="values.guaranteeNoticeUrl"
            :label="$t('admin.settings.notice')"
            :remove-label="$t('admin.settings.removeNotice')"
            @busy="isUploading = $event"
          />
        </template>
      </AdminPanel>
      <AdminSaveBar :form :waiting="isUploading" />
    </AppForm>
  </AdminPage>
</template>
