<script setup lang="ts">
import { messageInput } from '#shared/schemas/contact'

const { t } = useI18n()
const { user } = useAuth()
const { query } = useRoute()
const shop = useShopStore()

const product = String(query.product ?? '')
const order = String(query.order ?? '')

const intro = computed(() => {
  if (order) return t('contact.withOrder')
  return product ? t('contact.withProduct') : undefined
})

const sentFrom = ref<string>()

const form = useForm(messageInput, {
  initial: () => ({
    name: user.value?.name ?? '',
    email: user.value?.email ?? '',
    text: '',
    product,
    order,
  }),
  leaveWarning: () => t('form.leave'),
  async submit(body) {
    await $fetch('/api/messages', { method: 'POST', body })
    sentFrom.value = body.email
  },
})
const { values } = form
</script>

<template>
  <AuthPanel :title="$t('nav.contact')" :intro="sentFrom ? undefined : intro">
    <AppForm v-if="!sentFrom" :form :label="$t('contact.send')">
      <FormText v-model="values.name" name="name" :label="$t('auth.name')" autocomplete="name" />
      <FormText
        v-model="values.email"
        name="email"
        type="email"
        :label="$t('auth.email')"
        autocomplete="email"
      />
      <FormTextarea v-model="values.text" name="text" :label="$t('contact.text')" :rows="5" />
    </AppForm>
    <p role="status" class="font-medium text-success">
      {{ sentFrom && $t('contact.sent', { email: sentFrom }) }}
    </p>
    <a v-if="shop.info.email" :href="`mailto:${shop.info.email}`" class="link inline-block text-sm">
      {{ shop.info.email }}
    </a>
  </AuthPanel>
</template>
