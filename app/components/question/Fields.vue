<script setup lang="ts">
import { visibleLength, type Question } from '#shared/questions'

/** A longer answer gets a box with several lines. */
const ONE_LINE = 60

const { questions } = defineProps<{ questions: Question[] }>()
const answers = defineModel<string[]>({ required: true })

const { t } = useI18n()

// No `maxlength` is set: a browser would count an emoji as two or more, and cut what is pasted.
const fields = computed(() =>
  questions.map(({ label, required, maxLength: max }, index) => {
    const count = visibleLength(answers.value[index]?.trim() ?? '')
    const help = t('questions.length', { count, max })
    return {
      isShort: max <= ONE_LINE,
      props: { name: `answers.${index}`, label, help, optional: !required },
    }
  }),
)
</script>

<template>
  <template v-for="({ isShort, props }, index) in fields" :key="props.name">
    <FormText v-if="isShort" v-model="answers[index]" v-bind="props" autocomplete="off" />
    <FormTextarea v-else v-model="answers[index]" v-bind="props" />
  </template>
</template>
