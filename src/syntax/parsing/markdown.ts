import { isMarkdown } from '../../disk/extensions.js'

/** All of a file's text, or of Markdown only the script blocks that VitePress and mdsvex run. */
export function withoutProse(text: string, file: string): string {
  if (!isMarkdown(file)) return text
  const code: string[] = []
  let fence: string | undefined
  let isInScript = false
  for (const line of text.includes('<script') ? text.split('\n') : []) {
    const marks = /^\s*(`{3,}|~{3,})/.exec(line)?.[1]
    if (!isInScript && marks?.startsWith(fence ?? '')) fence = fence === undefined ? marks : undefined
    isInScript ||= fence === undefined && line.startsWith('<script')
    if (isInScript) code.push(line)
    isInScript &&= !line.includes('</script>')
  }
  return code.join('\n')
}
