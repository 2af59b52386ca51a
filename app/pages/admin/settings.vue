<script setup lang="ts">
import { settingsInput } from '#shared/schemas/settings'

definePageMeta({ layout: 'admin', permission: 'settings' })

const user = useUserStore()
const currencies = useCurrencies()
const showSavedToast = useSavedToast()

const { data, error, refresh } = await useFetch('/api/admin/settings')
const settings = required(data, error)

const { values, ...form } = useForm(settingsInput, {
  initial: () => settings.value.values,
  warnOnLeave: true,
  async submit(body) {
    data.value = await $fetch('/api/admin/settings', { method: 'PUT', body })
    await user.loadVisit()
    showSavedToast()
  },
})

/** Removing the demo also removes its tagline. What was typed here stays. */
async function onDemoRemoved() {
  await refresh()
  form.sync()
}

const { progress, send } = useUpload('/api/admin/pictures')
const uploadLogo = useApi(async ([file]: File[]) => {
  const { url } = await send(file!)
  values.value.logoUrl = url
})

function removeLogo() {
  values.value.logoUrl = null
}

// In the payload, because the browser may know other zones than the server does.
const timeZones = useState('time-zones', () => {
  const names = new Set(['UTC', values.value.timeZone, ...Intl.supportedValuesOf('timeZone')])
  return [...names].sort()
})
const timeZoneChoices = computed(() => timeZones.value.map(name => ({ value: name, label: name })))
</script>

<template>
  <AdminPage :title="$t('admin.settings.title')" narrow>
    <AdminDemoNotice v-if="settings.hasDemo" @removed="onDemoRemoved" />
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
        <div class="grid grid-cols-1 gap-4 sm:grid-cols-2">
          <FormField name="currency" :label="$t('setup.currency')" :help="$t('setup.currencyHelp')">
            <AdminSelectMenu
              v-model="values.currency"
              :items="currencies"
              :label="$t('setup.currency')"
              :disabled="settings.currencyFixed"
            />
          </FormField>
          <FormField name="timeZone" :label="$t('admin.settings.timeZone')">
            <AdminSelectMenu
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
            @click="removeLogo"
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

      <AdminPanel id="payment" :title="$t('admin.settings.payment')">
        <p class="text-sm text-muted">
          {{ settings.cards ? $t('admin.settings.cardsOn') : $t('admin.settings.cardsOff') }}
          <NuxtLink to="/admin/connections" class="link">
            {{ $t('admin.connections.title') }}
          </NuxtLink>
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
