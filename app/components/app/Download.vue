<script setup lang="ts">
// A link that downloads a file for somebody who is signed in. A browser says nothing when a download
// is refused, so the sign-in is checked first. Its other attributes are those of `<UButton>`.
const { url } = defineProps<{ url: string }>()

const user = useUserStore()

async function download() {
  const isSignedIn = await user.checkSignIn()
  if (!isSignedIn) return

  const link = document.createElement('a')
  link.href = url
  link.download = ''
  link.click()
}

const { run } = useApi(download)

function onClick() {
  run()
}
</script>

<template>
  <UButton
    :to="url"
    external
    download
    color="neutral"
    variant="outline"
    icon="i-lucide-download"
    @click.prevent="onClick"
  />
</template>
