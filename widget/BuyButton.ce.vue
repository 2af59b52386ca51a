<script setup lang="ts">
import { computed, ref, shallowRef, watchEffect } from 'vue'
import type { Product } from '#shared/api'
import { productPath } from '#shared/catalog/products'
import { pricePerUnit } from '#shared/catalog/measures'
import { choicesByValue, chosenVariant } from '#shared/catalog/variant-choice'
import { formatMoney } from '#shared/texts/format'
import { pictureAt } from '#shared/catalog/pictures'
import { localeOf, preferredCountry, preferredLanguage } from '#shared/texts/preferences'
import { findAnswerError, type Question } from '#shared/questions'
import { absoluteUrl } from '#shared/content/urls'
import de from '../i18n/de/widget.json'
import en from '../i18n/en/widget.json'
import es from '../i18n/es/widget.json'
import fr from '../i18n/fr/widget.json'
import zh from '../i18n/zh/widget.json'

const props = defineProps<{
  /** The product's slug. */
  product: string
}>()

// The shop is wherever this script came from.
const { origin } = new URL(import.meta.url)
const language = preferredLanguage([document.documentElement.lang, ...navigator.languages])
const locale = localeOf(language, preferredCountry([...navigator.languages], language))
const texts = { en, de, es, fr, zh }[language].widget

/** Undefined while loading, and null if it cannot be shown. */
const details = shallowRef<Product | null>()
const chosenId = ref<number>()
const brokenPictureUrl = ref<string>()

async function fetchProduct(slug: string, signal: AbortSignal): Promise<Product | null> {
  const url = `${origin}/api${productPath(slug)}`
  try {
    const response = await fetch(url, { signal, credentials: 'omit' })
    return response.ok ? await response.json() : null
  } catch {
    return null
  }
}

watchEffect(async onCleanup => {
  const controller = new AbortController()
  onCleanup(() => controller.abort())

  const product = await fetchProduct(props.product, controller.signal)
  if (!controller.signal.aborted) details.value = product
})

const variant = computed(
  () => details.value && chosenVariant(details.value.variants, chosenId.value),
)

const pictureUrl = computed(() => {
  const url = variant.value?.imageUrl ?? details.value?.images[0]?.url
  return url && absoluteUrl(pictureAt(url, 960), origin)
})

function money(amount: number): string {
  return formatMoney(amount, details.value!.currency, locale)
}

const unitPrice = computed(() => {
  if (!variant.value?.measure || variant.value.price === null) return undefined
  const { price, unit } = pricePerUnit(variant.value.price, variant.value.measure)
  return `${money(price)}/${unit}`
})
const choicesByOption = computed(() => {
  const { options, variants } = details.value!
  return options.map((_, index) => choicesByValue(variants, variant.value!, index))
})

/** The browser shows a field's custom validity when its form is sent. */
function checkAnswer(question: Question, event: Event) {
  if (!(event.target instanceof HTMLInputElement)) return
  const error = findAnswerError(question, event.target.value)
  const message = error && texts[error].replace('{max}', String(question.maxLength))
  event.target.setCustomValidity(message ?? '')
}

function choiceFor(optionIndex: number, value: string) {
  return choicesByOption.value[optionIndex]?.get(value)
}

function labelFor(optionIndex: number, value: string): string {
  return choiceFor(optionIndex, value)?.exact ? value : `${value} (${texts.unavailable})`
}

function choose(optionIndex: number, event: Event) {
  if (!(event.target instanceof HTMLSelectElement)) return
  chosenId.value = choiceFor(optionIndex, event.target.value)?.variant.id
}
</script>

<template>
  <article :lang="language" :aria-busy="details === undefined">
    <div class="picture">
      <img
        v-if="pictureUrl && pictureUrl !== brokenPictureUrl"
        :src="pictureUrl"
        alt=""
        @error="brokenPictureUrl = pictureUrl"
      />
    </div>
    <template v-if="details && variant">
      <a class="name" dir="auto" :href="origin + productPath(details.slug)">{{ details.name }}</a>
      <p v-if="variant.price !== null" aria-live="polite">
        {{ money(variant.price) }}
        <s v-if="variant.compareAt">{{ money(variant.compareAt) }}</s>
        <small v-if="unitPrice">{{ unitPrice }}</small>
      </p>
      <label v-for="(option, index) in details.options" :key="option.name">
        {{ option.name }}
        <select :value="variant.options[index]" @change="choose(index, $event)">
          <option v-for="value in option.values" :key="value" :value>
            {{ labelFor(index, value) }}
          </option>
        </select>
      </label>
      <form
        v-if="variant.available && details.questions.length"
        accept-charset="utf-8"
        :action="`${origin}/cart`"
      >
        <input type="hidden" name="add" :value="variant.id" />
        <label v-for="question in details.questions" :key="question.label">
          {{ question.label }}
          <input
            name="answer"
            dir="auto"
            :required="question.required"
            @input="checkAnswer(question, $event)"
          />
        </label>
        <button class="buy">{{ texts.buy }}</button>
      </form>
      <a v-else-if="variant.available" class="buy" :href="`${origin}/cart?add=${variant.id}`">
        {{ texts.buy }}
      </a>
      <p v-else class="buy off">{{ texts.soldOut }}</p>
    </template>
    <p v-else>{{ details === null ? texts.gone : texts.loading }}</p>
  </article>
</template>

<style>
/* The shadow root keeps selectors out, but not inherited properties: hence `all: initial`, and px for rem. */
:host {
  display: block;
  max-width: 320px;
}

article {
  all: initial;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 10px;
  padding: 14px;
  border: 1px solid #e7e5e4;
  border-radius: 16px;
  background: #fff;
  color: #1c1917;
  font:
    15px/1.4 system-ui,
    sans-serif;
  overflow-wrap: anywhere;
}

p {
  margin: 0;
}
small {
  display: block;
}
s,
small,
label {
  color: #57534e;
  font-size: 13px;
}
.picture {
  aspect-ratio: 1;
  overflow: hidden;
  border-radius: 10px;
  background: #f3f1ee;
}
img {
  display: block;
  width: 100%;
  aspect-ratio: 1;
  object-fit: contain;
}
.name {
  color: inherit;
  font-weight: 600;
  text-decoration: none;
}
form {
  display: grid;
  gap: 10px;
}
select,
input {
  box-sizing: border-box;
  width: 100%;
  margin-top: 2px;
  padding: 8px;
  border: 1px solid #a8a29e;
  border-radius: 8px;
  background: #fff;
  color: #1c1917;
  font:
    15px system-ui,
    sans-serif;
}
.buy {
  padding: 11px;
  border: 0;
  border-radius: 99px;
  background: var(--pinecart-accent, #1c1917);
  color: #fff;
  cursor: pointer;
  font: inherit;
  font-weight: 500;
  text-align: center;
  text-decoration: none;
}
.off {
  background: #e7e5e4;
  color: #44403c;
  cursor: default;
}
</style>
