<script setup lang="ts">
import { settingsInput } from '#shared/schemas/settings'

definePageMeta({ layout: 'admin', permission: 'settings' })

const { t } = useI18n()
const { $api } = useNuxtApp()
const toast = useToast()
const user = useUserStore()
const { data, error, refresh } = await useFetch('/api/admin/settings')
const settings = required(data, error)

const { values, ...form } = useForm(settingsInput, {
  initial: () => settings.value.values,
  warnOnLeave: true,
  async submit(body) {
    data.value = await $api('/api/admin/settings', { method: 'PUT', body })
    // In case something has been typed meanwhile, which the form then keeps.
    values.value.version = settings.value.values.version
    await user.loadVisit()
    toast.add({ title: t('common.saved'), icon: 'i-lucide-check' })
  },
})

const { progress, send } = useUpload('/api/admin/pictures')
const uploadLogo = useApi(
  async ([file]: File[]) => (values.value.logoUrl = (await send(file!)).url),
)

// In the payload, because the browser may know other zones than the server does.
const zones = useState('zones', () =>
  [...new Set(['UTC', values.value.timeZone, ...Intl.supportedValuesOf('timeZone')])].sort(),
)
</script>

<template>
  <AdminPage :title="$t('admin.settings.title')" class="max-w-3xl">
    <AdminDemoNotice v-if="settings.hasDemo" @removed="refresh().then(form.reset)" />
    <AppForm :form>
      <AdminPanel :title="$t('admin.settings.shop')">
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
        <div class="grid gap-4 sm:grid-cols-2">
          <FormField name="currency" :label="$t('setup.currency')" :help="$t('setup.currencyHelp')">
            <FormCurrency v-model="values.currency" :disabled="settings.currencyFixed" />
          </FormField>
          <FormField name="timeZone" :label="$t('admin.settings.timeZone')">
            <FormSelect
              v-model="values.timeZone"
              :items="zones.map(value => ({ value, label: value }))"
            />
          </FormField>
        </div>
        <FormNumber
          v-model="values.lowStock"
          name="lowStock"
          :digits="0"
          :label="$t('admin.settings.lowStock')"
        />
      </AdminPanel>

      <AdminPanel :title="$t('admin.settings.look')">
        <FormField
          name="accent"
          :label="$t('admin.settings.accent')"
          :help="$t('admin.settings.accentHelp')"
        >
          <UInput v-model="values.accent" type="color" class="w-24" :ui="{ base: 'h-10 p-1' }" />
        </FormField>
        <div v-if="values.logoUrl" class="flex items-center gap-3">
          <AppPicture :src="values.logoUrl" class="size-16 rounded-lg" />
          <UButton
            color="neutral"
            variant="outline"
            :label="$t('admin.settings.removeLogo')"
            @click="void (values.logoUrl = null)"
          />
        </div>
        <AdminDropZone
          v-else
          accept="image/*"
          :progress
          :label="$t('admin.settings.logo')"
          :help="$t('admin.pictures.help')"
          @files="uploadLogo.run"
        />
      </AdminPanel>

      <AdminPanel :title="$t('admin.settings.payment')">
        <p class="text-sm text-muted">
          {{ settings.cards ? $t('admin.settings.cardsOn') : $t('admin.settings.cardsOff') }}
        </p>
        <FormCheck v-model="values.offerTransfer" :label="$t('payment.transfer')" />
        <FormField name="offerCash">
          <FormCheck v-model="values.offerCash" :label="$t('payment.cash')" />
        </FormField>
        <FormField
          name="paymentInstructions"
          :label="$t('admin.settings.instructions')"
          :help="$t('admin.settings.instructionsHelp')"
        >
          <UTextarea v-model="values.paymentInstructions" />
        </FormField>
        <FormCheck
          v-model="values.pricesIncludeTax"
          :label="$t('admin.settings.pricesIncludeTax')"
        />
        <FormCheck v-model="values.taxShipping" :label="$t('admin.settings.taxShipping')" />
      </AdminPanel>
      <AdminSaveBar :form :waiting="uploadLogo.pending.value" />
    </AppForm>
  </AdminPage>
</template>
