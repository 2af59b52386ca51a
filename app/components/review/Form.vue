<script setup lang="ts">
import { STARS } from '#shared/reviews'
import { reviewInput } from '#shared/schemas/reviews'

const NOT_RATED = 0

const { token, lineId, afterSave } = defineProps<{
  token: string
  lineId: number
  afterSave: () => Promise<void>
}>()

const { t } = useI18n()

const form = useForm(reviewInput, {
  initial: () => ({ lineId, rating: NOT_RATED, name: '', title: '', body: '' }),
  leaveWarning: () => t('form.leave'),
  async submit(body) {
    await $fetch(`/api/orders/${token}/reviews`, { method: 'POST', body })
    await afterSave()
  },
})
const { values } = form
</script>

<template>
  <AppForm :form :label="$t('reviewForm.send')">
    <FormField name="rating">
      <fieldset>
        <legend class="text-sm font-medium">{{ $t('reviewForm.rating') }}</legend>
        <label
          v-for="value in STARS"
          :key="value"
          class="star-choice"
          :class="value <= values.rating ? 'text-warning' : 'text-muted'"
        >
          <input
            v-model="values.rating"
            type="radio"
            :name="`rating-${lineId}`"
            :value
            :aria-label="$t('reviews.stars', { value })"
          />
          <span aria-hidden="true">{{ value <= values.rating ? '★' : '☆' }}</span>
        </label>
      </fieldset>
    </FormField>
    <FormText
      v-model="values.title"
      name="title"
      :label="$t('reviewForm.headline')"
      autocomplete="off"
      optional
    />
    <FormTextarea v-model="values.body" name="body" :label="$t('reviewForm.body')" optional />
    <FormText
      v-model="values.name"
      name="name"
      :label="$t('auth.name')"
      :help="$t('reviewForm.nameHelp')"
      autocomplete="given-name"
    />
  </AppForm>
</template>
