<script setup lang="ts">
import { LANGUAGE_NAMES, LANGUAGES, THEMES } from '#shared/texts/preferences'
import { preferencesInput } from '#shared/schemas/account'

const { t } = useI18n()
const shop = useShopStore()
const user = useUserStore()
const { can } = useAuth()

const languages = LANGUAGES.map(code => ({ value: code, label: LANGUAGE_NAMES[code] }))
const themes = computed(() => THEMES.map(value => ({ value, label: t(`nav.themes.${value}`) })))

const form = useForm(preferencesInput, {
  initial: () => ({
    theme: shop.theme,
    language: shop.language,
    mailUpdates: user.current?.mailUpdates,
    mailNewOrders: user.current?.mailNewOrders,
  }),
  submit: user.prefer,
  leaveWarning: () => t('form.leave'),
})
const { values } = form

// The footer sets the same two.
watch([() => shop.theme, () => shop.language], () => form.sync())
</script>

<template>
  <AccountSection :form :title="$t('account.preferences')" :label="$t('account.savePreferences')">
    <div class="grid grid-cols-2 gap-4">
      <FormField name="language" :label="$t('nav.language')">
        <FormSelect v-model="values.language" :items="languages" />
      </FormField>
      <FormField name="theme" :label="$t('nav.theme')">
        <FormSelect v-model="values.theme" :items="themes" />
      </FormField>
    </div>
    <FormCheck v-model="values.mailUpdates" :label="$t('account.mailUpdates')" />
    <FormCheck
      v-if="can('orders:write')"
      v-model="values.mailNewOrders"
      :label="$t('account.mailNewOrders')"
    />
  </AccountSection>
</template>
