<script setup lang="ts">
import StarterKit from '@tiptap/starter-kit'
import { EditorContent, useEditor, type ChainedCommands } from '@tiptap/vue-3'

// The visual editor would drop these, so a text that has any is edited as HTML.
const UNSUPPORTED_TAG = /<(?:table|img|dl|sub|sup|small)\b/i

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
  extensions: [starterKit],
  editorProps: {
    attributes: {
      class: 'rich-text min-h-40 p-3 text-sm outline-none',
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
  // While it has the focus, the change is its own.
  if (!editor.value?.isFocused) editor.value?.commands.setContent(value, { emitUpdate: false })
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
]

function applyTool(tool: Tool) {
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
    <div v-show="!showsSource" class="min-h-40"><EditorContent :editor /></div>
  </div>
</template>
