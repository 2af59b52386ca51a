<script setup lang="ts">
import type { GetResponse } from '#shared/api'
import { MAIL_SECURITY, mailServerInput, type MailServerInput } from '#shared/schemas/connections'

const NEW_SERVER: MailServerInput = {
  host: '',
  port: 587,
  security: 'starttls',
  user: '',
  password: '',
  from: '',
}
const USUAL_PORTS = { starttls: 587, tls: 465, none: 25 }

const { status } = defineProps<{ status: GetResponse<'/api/admin/connections/mail'> }>()

const { t } = useI18n()
const toast = useToast()
const confirm = useConfirm()
const { user } = useAuth()
const userStore = useUserStore()
const securityChoices = choices(MAIL_SECURITY, 'admin.connections.security')

const isOn = computed(() => status.fromEnvironment || status.stored !== null)

async function showNewStatus() {
  // The visit says whether the shop sends mail.
  await Promise.all([refreshNuxtData(), userStore.loadVisit()])
  await nextTick()
}

function showSentToast() {
  const title = t('admin.connections.mailSent', { email: user.value?.email })
  toast.add({ title, icon: 'i-lucide-check' })
}

const form = useForm(mailServerInput, {
  initial: () => ({ ...NEW_SERVER, ...status.stored }),
  leaveWarning: () => t('form.leave'),
  async submit(body) {
    await $fetch('/api/admin/connections/mail', { method: 'PUT', body })
    await showNewStatus()
    showSentToast()
  },
})
const { values } = form

/** A port that the merchant has typed stays. */
function chooseSecurity(security: MailServerInput['security']) {
  const hasUsualPort = values.value.port === USUAL_PORTS[values.value.security]
  if (hasUsualPort) values.value.port = USUAL_PORTS[security]
  values.value.security = security
}

async function sendTest() {
  await $fetch('/api/admin/connections/try-mail', { method: 'POST' }).finally(showNewStatus)
  showSentToast()
}

async function remove() {
  const confirmed = await confirm(t('admin.connections.remove'), t('admin.connections.removeMail'))
  if (!confirmed) return
  await $fetch('/api/admin/connections/mail', { method: 'DELETE' })
  await showNewStatus()
  form.reset()
}
</script>

<template>
  <AdminPanel :title="$t('admin.connections.mail')">
    <template #actions>
      <AdminConnectionState :is-on :is-failing="status.error !== null" />
    </template>

    <UAlert
      v-if="status.error"
      color="error"
      variant="subtle"
      icon="i-lucide-triangle-alert"
      :title="$t('admin.connections.mailFailing')"
      :description="status.error"
      class="wrap-anywhere"
    />

    <template v-if="status.fromEnvironment">
      <p class="text-sm text-muted">
        {{ $t('admin.connections.fromEnvironment', { name: 'PINECART_SMTP_URL' }) }}
      </p>
      <AppButton
        color="neutral"
        variant="outline"
        :label="$t('admin.mail.test')"
        :action="sendTest"
      />
    </template>

    <AppForm v-else :form :label="$t('admin.connections.tryAndSave')">
      <p class="text-sm text-muted">
        {{ $t('admin.connections.mailHelp', { email: user?.email }) }}
      </p>
      <FormText
        v-model="values.host"
        name="host"
        placeholder="smtp.example.com"
        :label="$t('admin.connections.host')"
      />
      <div class="grid grid-cols-1 gap-4 sm:grid-cols-2">
        <FormField name="security" :label="$t('admin.connections.encryption')">
          <USelect
            :model-value="values.security"
            :items="securityChoices"
            class="w-full"
            @update:model-value="chooseSecurity"
          />
        </FormField>
        <FormNumber
          v-model="values.port"
          name="port"
          :digits="0"
          :label="$t('admin.connections.port')"
        />
        <FormText
          v-model="values.user"
          name="user"
          autocomplete="off"
          :label="$t('admin.connections.user')"
        />
        <FormText
          v-model="values.password"
          name="password"
          type="password"
          autocomplete="new-password"
          :label="$t('auth.password')"
          :help="status.stored?.user ? $t('admin.connections.keepStored') : undefined"
        />
      </div>
      <FormText
        v-model="values.from"
        name="from"
        type="email"
        :label="$t('admin.connections.from')"
        :help="$t('admin.connections.fromHelp')"
        optional
      />

      <template v-if="status.stored" #actions>
        <AppButton
          color="neutral"
          variant="outline"
          size="lg"
          :label="$t('admin.mail.test')"
          :action="sendTest"
        />
        <AppButton
          color="error"
          variant="ghost"
          size="lg"
          :label="$t('admin.connections.remove')"
          :action="remove"
        />
      </template>
    </AppForm>
  </AdminPanel>
</template>
