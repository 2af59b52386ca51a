<script setup lang="ts">
import Image from '@tiptap/extension-image'
import { TableKit } from '@tiptap/extension-table'
import StarterKit from '@tiptap/starter-kit'
import { EditorContent, useEditor, type ChainedCommands } from '@tiptap/vue-3'
import { pictureAt } from '#shared/catalog/pictures'

// The visual editor would drop these, so a text that has any is edited as HTML.
const UNSUPPORTED_TAG = /<(?:dl|sub|sup|small)\b/i

const { label, disabled } = defineProps<{ label: string; disabled?: boolean }>()
const html = defineModel<string>({ required: true })

const { t } = useI18n()
const needsSource = computed(() => UNSUPPORTED_TAG.test(html.value))
const wantsSource = ref(false)
const showsSource = computed(() => needsSource.value || wantsSource.value)

const starterKit = StarterKit.configure({
  heading: { levels: [2, 3, 4, 5, 6] },
  link: { openOnClick: false },
  trailingNode: false,
})

const editor = useEditor({
  content: html.value,
  editable: !disabled,
  extensions: [starterKit, TableKit, Image.configure({ inline: true })],
  editorProps: {
    attributes: {
      class: 'rich-text max-h-120 min-h-32 p-3 text-sm outline-none',
      role: 'textbox',
      dir: 'auto',
      'aria-multiline': 'true',
      'aria-label': label,
    },
  },
  onUpdate({ editor }) {
    if (showsSource.value) return
    html.value = editor.isEmpty ? '' : editor.getHTML()
  },
})

watch(
  () => disabled,
  () => {
    const emitUpdate = false
    editor.value?.setEditable(!disabled, emitUpdate)
  },
)

watch(html, value => {
  const isOwnChange = editor.value?.isFocused || value === editor.value?.getHTML()
  if (!isOwnChange) editor.value?.commands.setContent(value, { emitUpdate: false })
})

function editLink(commands: ChainedCommands): ChainedCommands {
  const href = window.prompt(t('admin.editor.linkTo'), editor.value?.getAttributes('link').href)
  if (href === null) return commands
  if (href === '') return commands.unsetLink()
  return commands.extendMarkRange('link').setLink({ href })
}

interface Tool {
  name: string
  icon: string
  apply: (commands: ChainedCommands) => ChainedCommands
}

const tools: Tool[] = [
  { name: 'bold', icon: 'i-lucide-bold', apply: commands => commands.toggleBold() },
  { name: 'italic', icon: 'i-lucide-italic', apply: commands => commands.toggleItalic() },
  {
    name: 'heading',
    icon: 'i-lucide-heading',
    apply: commands => commands.toggleHeading({ level: 2 }),
  },
  { name: 'bulletList', icon: 'i-lucide-list', apply: commands => commands.toggleBulletList() },
  {
    name: 'orderedList',
    icon: 'i-lucide-list-ordered',
    apply: commands => commands.toggleOrderedList(),
  },
  { name: 'link', icon: 'i-lucide-link', apply: editLink },
  { name: 'table', icon: 'i-lucide-table', apply: commands => commands.insertTable() },
]

const tableTools: Omit<Tool, 'icon'>[] = [
  { name: 'addRow', apply: commands => commands.addRowAfter() },
  { name: 'addColumn', apply: commands => commands.addColumnAfter() },
  { name: 'deleteRow', apply: commands => commands.deleteRow() },
  { name: 'deleteColumn', apply: commands => commands.deleteColumn() },
  { name: 'deleteTable', apply: commands => commands.deleteTable() },
]

const { send } = useUpload('/api/admin/pictures')
const placePicture = useApi(async (file?: File | null) => {
  if (!file) return

  const { url } = await send(file)
  const alt = window.prompt(t('admin.editor.describePicture')) ?? ''
  editor.value
    ?.chain()
    .focus()
    .setImage({ src: pictureAt(url, 960), alt })
    .run()
})

function applyTool(tool: Pick<Tool, 'apply'>) {
  const commands = editor.value!.chain().focus()
  tool.apply(commands).run()
}

function toggleSource() {
  wantsSource.value = !wantsSource.value
}
</script>

<template>
  <div class="rounded-md border border-accented focus-within:border-primary">
    <div class="flex flex-wrap border-b border-default p-1 *:aria-pressed:bg-accented">
      <UButton
        v-for="tool in tools"
        :key="tool.name"
        :icon="tool.icon"
        color="neutral"
        variant="ghost"
        :disabled="showsSource"
        :aria-label="$t(`admin.editor.${tool.name}`)"
        :aria-pressed="editor?.isActive(tool.name)"
        @click="applyTool(tool)"
      />
      <UFileUpload
        v-slot="{ open }"
        :model-value="null"
        :aria-label="$t('admin.editor.pictureFile')"
        accept="image/*"
        reset
        @update:model-value="placePicture.run"
      >
        <UButton
          icon="i-lucide-image"
          color="neutral"
          variant="ghost"
          :loading="placePicture.pending.value"
          :disabled="showsSource"
          :aria-label="$t('admin.editor.picture')"
          @click="open()"
        />
      </UFileUpload>
      <UButton
        icon="i-lucide-code"
        color="neutral"
        variant="ghost"
        class="ms-auto"
        :disabled="needsSource"
        :aria-label="$t('admin.editor.source')"
        :aria-pressed="showsSource"
        @click="toggleSource"
      />
    </div>
    <textarea
      v-if="showsSource"
      v-model="html"
      :aria-label="label"
      class="block h-40 w-full p-3 font-mono text-xs outline-none"
      @input="wantsSource = true"
    />
    <p v-if="needsSource" class="border-t border-default px-3 py-2 text-xs text-muted">
      {{ $t('admin.editor.sourceOnly') }}
    </p>
    <div v-show="!showsSource" class="min-h-32"><EditorContent :editor /></div>
    <div
      v-if="!showsSource && editor?.isActive('table')"
      class="flex flex-wrap border-t border-default p-1"
    >
      <UButton
        v-for="tool in tableTools"
        :key="tool.name"
        color="neutral"
        variant="ghost"
        size="sm"
        :label="$t(`admin.editor.${tool.name}`)"
        data-repeatable
        @click="applyTool(tool)"
      />
    </div>
  </div>
</template>
