<script setup lang="ts">
import {
  CORNERS,
  HEADERS,
  HEADING_STYLES,
  PICTURE_FITS,
  PICTURE_SHAPES,
  SCHEMES,
} from '#shared/look/choices'
import { describeLook } from '#shared/look/css'
import { sideOf } from '#shared/look/palette'
import { STANDARD_LOOK, type Preset } from '#shared/look/presets'
import type { Look } from '#shared/schemas/look'
import { settingsInput } from '#shared/schemas/settings'

definePageMeta({ layout: 'admin', permission: 'settings' })

const { t } = useI18n()

const { settings, save } = await useSettings()

const form = useForm(settingsInput, {
  initial: () => settings.value.values,
  leaveWarning: () => t('form.leave'),
  submit: save,
})
const { values } = form

const look = computed(() => values.value.look ?? STANDARD_LOOK)
const current = computed(() => ({ accent: values.value.accent, look: values.value.look ?? null }))

function choosePreset(preset: Preset) {
  values.value.accent = preset.accent
  values.value.look = preset.look && { ...preset.look }
}

function change(changes: Partial<Look>) {
  values.value.look = { ...look.value, ...changes }
}

/** A dark page in a shop that is always light would never be seen. */
function changePageColor(pageColor: string) {
  const scheme = look.value.scheme === 'visitor' ? 'visitor' : sideOf(pageColor)
  change({ pageColor, scheme })
}

const COLOR_FIELDS = settingsInput.pick({ accent: true, look: true })

/** While a colour is half-typed, the preview stays as it is. */
const preview = computed<LookPreview>(previous => {
  if (previous && !COLOR_FIELDS.safeParse(values.value).success) return previous

  const { accent, look: chosen, logoUrl, logoHasName = false } = values.value
  const shown = chosen ? describeLook(chosen, accent) : null
  return { shop: { accent, logoUrl, logoHasName, look: shown } }
})

const shapeChoices = PICTURE_SHAPES.map(shape => ({ value: shape, label: shape }))
const selects = [
  { field: 'headingStyle', items: choices(HEADING_STYLES, 'admin.look.headingStyles') },
  { field: 'header', items: choices(HEADERS, 'admin.look.headers') },
  { field: 'corners', items: choices(CORNERS, 'admin.look.cornerStyles') },
  { field: 'scheme', items: choices(SCHEMES, 'admin.look.schemes') },
  { field: 'pictureShape', items: shapeChoices },
  { field: 'pictureFit', items: choices(PICTURE_FITS, 'admin.look.fits') },
] satisfies { field: keyof Look; items: Choice[] }[]

const isUploading = reactive({ headingFont: false, textFont: false, logo: false })
</script>

<template>
  <AdminPage :title="$t('admin.settings.look')">
    <AdminLookTabs />
    <div class="grid grid-cols-1 items-start gap-6 xl:grid-cols-[22rem_minmax(0,1fr)]">
      <AppForm :form>
        <AdminPanel :title="$t('admin.look.start')">
          <AdminLookPresets :current @choose="choosePreset" />
        </AdminPanel>

        <AdminPanel :title="$t('admin.look.colors')">
          <AdminFieldColor
            v-model="values.accent"
            name="accent"
            :label="$t('admin.settings.accent')"
          />
          <AdminFieldColor
            :model-value="look.pageColor"
            name="look.pageColor"
            :label="$t('admin.look.pageColor')"
            @update:model-value="changePageColor"
          />
          <AdminFieldColor
            :model-value="look.textColor"
            name="look.textColor"
            :label="$t('admin.look.textColor')"
            @update:model-value="change({ textColor: $event })"
          />
          <p class="text-sm text-muted">{{ $t('admin.look.colorsHelp') }}</p>
        </AdminPanel>

        <AdminPanel :title="$t('admin.look.fonts')">
          <AdminLookFont
            v-for="field in ['headingFont', 'textFont'] as const"
            :key="field"
            :model-value="look[field]"
            :name="`look.${field}`"
            :label="$t(`admin.look.${field}`)"
            @update:model-value="change({ [field]: $event })"
            @busy="isUploading[field] = $event"
          />
          <p class="text-sm text-muted">{{ $t('admin.look.fontsHelp') }}</p>
        </AdminPanel>

        <AdminPanel :title="$t('admin.look.shapes')">
          <FormField
            v-for="{ field, items } in selects"
            :key="field"
            :name="`look.${field}`"
            :label="$t(`admin.look.${field}`)"
          >
            <FormSelect
              :model-value="look[field]"
              :items
              @update:model-value="change({ [field]: $event })"
            />
          </FormField>
        </AdminPanel>

        <AdminLookLogo v-model="values" @busy="isUploading.logo = $event" />
        <AdminSaveBar :form :waiting="Object.values(isUploading).includes(true)" />
      </AppForm>
      <AdminLookPreview :changes="preview" />
    </div>
  </AdminPage>
</template>
