<script setup lang="ts">
import { computed, ref, shallowRef, watchEffect } from 'vue'
import type { Product } from '#shared/api'
import { productPath } from '#shared/catalog'
import { chosenVariant, pickValue } from '#shared/choice'
import { formatMoney } from '#shared/format'
import { pictureAt } from '#shared/pictures'
import { firstSpoken } from '#shared/preferences'
import en from '../i18n/en/widget.json'
import es from '../i18n/es/widget.json'
import fr from '../i18n/fr/widget.json'
import zh from '../i18n/zh/widget.json'

const { product: slug } = defineProps<{ product: string }>()

// The shop is wherever this script came from.
const { origin } = new URL(import.meta.url)
const language = firstSpoken([document.documentElement.lang, ...navigator.languages])
const texts = { en, es, fr, zh }[language].widget

/** Undefined while loading, and null if it cannot be shown. */
const item = shallowRef<Product | null>()
const chosenId = ref<number>()
const brokenUrl = ref<string>()

watchEffect(async onCleanup => {
  const request = new AbortController()
  onCleanup(() => request.abort())
  const found: Product | null = await fetch(`${origin}/api${productPath(slug)}`, {
    signal: request.signal,
    credentials: 'omit',
  })
    .then(response => (response.ok ? response.json() : null))
    .catch(() => null)
  if (!request.signal.aborted) item.value = found
})

const variant = computed(() => item.value && chosenVariant(item.value.variants, chosenId.value))
const picture = computed(() => {
  const url = variant.value?.imageUrl ?? item.value?.images[0]?.url
  return url && new URL(pictureAt(url, 960), origin).href
})
const pick = (option: number, value: string) =>
  pickValue(item.value!.variants, variant.value!, option, value)

function choose(option: number, { target }: Event) {
  if (target instanceof HTMLSelectElement) chosenId.value = pick(option, target.value).variant?.id
}
</script>

<template>
  <article :lang="language" :aria-busy="item === undefined">
    <div class="picture">
      <img
        v-if="picture && picture !== brokenUrl"
        :src="picture"
        alt=""
        @error="brokenUrl = picture"
      />
    </div>
    <template v-if="item && variant">
      <a class="name" dir="auto" :href="origin + productPath(item.slug)">{{ item.name }}</a>
      <p v-if="variant.price !== null" aria-live="polite">
        {{ formatMoney(variant.price, item.currency, language) }}
        <s v-if="variant.compareAt">
          {{ formatMoney(variant.compareAt, item.currency, language) }}
        </s>
      </p>
      <label v-for="(option, index) in item.options" :key="option.name">
        {{ option.name }}
        <select :value="variant.options[index]" @change="choose(index, $event)">
          <option v-for="value in option.values" :key="value" :value>
            {{ pick(index, value).exact ? value : `${value} (${texts.unavailable})` }}
          </option>
        </select>
      </label>
      <a v-if="variant.available" class="buy" :href="`${origin}/cart?add=${variant.id}`">
        {{ texts.buy }}
      </a>
      <p v-else class="buy off">{{ texts.soldOut }}</p>
    </template>
    <p v-else>{{ item === null ? texts.gone : texts.loading }}</p>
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
s,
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
select {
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
  border-radius: 99px;
  background: var(--pinecart-accent, #1c1917);
  color: #fff;
  font-weight: 500;
  text-align: center;
  text-decoration: none;
}
.off {
  background: #e7e5e4;
  color: #44403c;
}
</style>
