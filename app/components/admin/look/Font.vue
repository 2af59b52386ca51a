<script setup lang="ts">
import { FONTS, OWN_FONT } from '#shared/look/choices'

const { label } = defineProps<{ name: string; label: string }>()
const font = defineModel<string>({ required: true })
const emit = defineEmits<{ busy: [isBusy: boolean] }>()

const { t } = useI18n()

/** An uploaded font stays a choice while others are tried. */
const ownFont = computed<string | undefined>(previous => {
  return OWN_FONT.test(font.value) ? font.value : previous
})

const fontChoices = computed(() => {
  const builtIn: Choice[] = FONTS.map(name => ({ value: name, label: name }))
  if (!ownFont.value) return builtIn
  return [...builtIn, { value: ownFont.value, label: t('admin.look.ownFont') }]
})

const { send } = useUpload('/api/admin/fonts')
const damagedName = ref('')

/** Only a browser can tell for sure that browsers take it. */
async function isUsable(url: string): Promise<boolean> {
  const [trial] = await Promise.allSettled([new FontFace('trial', `url("${url}")`).load()])
  return trial.status === 'fulfilled'
}

const upload = useApi(async (file?: File | null) => {
  if (!file) return
  damagedName.value = ''

  const { url } = await send(file)
  if (await isUsable(url)) font.value = url
  else damagedName.value = file.name
})
watch(upload.pending, isPending => emit('busy', isPending))
</script>

<template>
  <div>
    <div class="flex items-end gap-2">
      <FormField :name :label class="min-w-0 flex-1">
        <FormSelect v-model="font" :items="fontChoices" />
      </FormField>
      <UFileUpload
        v-slot="{ open }"
        :model-value="null"
        :aria-label="$t('admin.look.uploadFor', { font: label })"
        accept=".woff2,.woff,.otf,.ttf"
        reset
        @update:model-value="upload.run"
      >
        <UButton
          color="neutral"
          variant="outline"
          size="lg"
          icon="i-lucide-upload"
          :loading="upload.pending.value"
          :label="$t('admin.look.upload')"
          @click="open()"
        />
      </UFileUpload>
    </div>
    <p v-if="damagedName" role="alert" class="mt-1 text-sm text-error">
      {{ $t('admin.look.damagedFont', { name: damagedName }) }}
    </p>
  </div>
</template>
