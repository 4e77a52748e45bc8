import { format, resolveConfig } from 'prettier'

export default {
  configEmoji: [
    ['packageJson', '📦'],
    ['strict', '🔒'],
  ],
  ruleDocSectionInclude: ['Examples', 'When not to use it'],
  ruleDocTitleFormat: 'name',
  ruleListColumns: ['name', 'description', 'configsError', 'fixable', 'hasSuggestions'],
  postprocess: async (content, path) =>
    format(content, { ...(await resolveConfig(path)), parser: 'markdown' }),
}
