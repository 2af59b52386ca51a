<script setup lang="ts">
import type { GetResponse } from '#shared/api'
import { stripeKeysInput } from '#shared/schemas/connections'

const WEBHOOK_EVENTS = [
  'checkout.session.completed',
  'checkout.session.expired',
  'checkout.session.async_payment_succeeded',
  'checkout.session.async_payment_failed',
  'charge.refunded',
  'refund.created',
  'refund.updated',
  'refund.failed',
  'charge.dispute.created',
  'charge.dispute.updated',
  'charge.dispute.closed',
]

const { status } = defineProps<{ status: GetResponse<'/api/admin/connections/stripe'> }>()

const { t } = useI18n()
const toast = useToast()
const confirm = useConfirm()

function showAcceptedToast() {
  toast.add({ title: t('admin.connections.keyWorks'), icon: 'i-lucide-check' })
}

const form = useForm(stripeKeysInput, {
  initial: () => ({ key: '', webhookSecret: '' }),
  leaveWarning: () => t('form.leave'),
  async submit(body) {
    await $fetch('/api/admin/connections/stripe', { method: 'PUT', body })
    await refreshNuxtData()
    showAcceptedToast()
  },
})
const { values } = form

const isAllFromEnvironment = computed(
  () => status.keyFromEnvironment && status.webhookSecretFromEnvironment,
)

function helpFor(variable: string, isFromEnvironment: boolean): string | undefined {
  if (isFromEnvironment) return t('admin.connections.fromEnvironment', { name: variable })
  return status.isStored ? t('admin.connections.keepStored') : undefined
}

async function tryKey() {
  await $fetch('/api/admin/connections/try-stripe', { method: 'POST' })
  showAcceptedToast()
}

async function remove() {
  const confirmed = await confirm(t('admin.connections.remove'), t('admin.connections.removeKeys'))
  if (!confirmed) return
  await $fetch('/api/admin/connections/stripe', { method: 'DELETE' })
  await refreshNuxtData()
}
</script>

<template>
  <AdminPanel :title="$t('admin.connections.stripe')">
    <template #actions>
      <AdminConnectionState :is-on="status.isOn" :is-failing="status.hasPublishableKey" />
    </template>

    <UAlert
      v-if="status.hasPublishableKey"
      color="error"
      variant="subtle"
      icon="i-lucide-triangle-alert"
      :title="$t('validation.publishableKey')"
    />
    <UAlert
      v-else-if="status.isOn && status.isTestMode"
      color="warning"
      variant="subtle"
      icon="i-lucide-flask-conical"
      :title="$t('admin.connections.testMode')"
    />

    <AppForm :form>
      <FormText
        v-model="values.key"
        name="key"
        type="password"
        autocomplete="new-password"
        placeholder="sk_…"
        :disabled="status.keyFromEnvironment"
        :label="$t('admin.connections.key')"
        :help="helpFor('PINECART_STRIPE_SECRET_KEY', status.keyFromEnvironment)"
      />

      <div class="space-y-2 rounded-lg bg-muted p-3 text-sm wrap-anywhere">
        <p>{{ $t('admin.connections.webhookHelp') }}</p>
        <p class="font-mono text-highlighted select-all">{{ status.webhookUrl }}</p>
        <ul class="font-mono text-xs">
          <li v-for="event in WEBHOOK_EVENTS" :key="event">{{ event }}</li>
        </ul>
      </div>
      <FormText
        v-model="values.webhookSecret"
        name="webhookSecret"
        type="password"
        autocomplete="new-password"
        placeholder="whsec_…"
        :disabled="status.webhookSecretFromEnvironment"
        :label="$t('admin.connections.webhookSecret')"
        :help="helpFor('PINECART_STRIPE_WEBHOOK_SECRET', status.webhookSecretFromEnvironment)"
      />

      <div class="flex flex-wrap gap-3">
        <UButton
          v-if="!isAllFromEnvironment"
          type="submit"
          size="lg"
          :loading="form.submitting.value"
          :label="$t('admin.connections.tryAndSave')"
        />
        <AppButton
          v-if="status.isOn"
          color="neutral"
          variant="outline"
          size="lg"
          :label="$t('admin.connections.tryKey')"
          :action="tryKey"
        />
        <AppButton
          v-if="status.isStored"
          color="error"
          variant="ghost"
          size="lg"
          :label="$t('admin.connections.remove')"
          :action="remove"
        />
      </div>
    </AppForm>
  </AdminPanel>
</template>
