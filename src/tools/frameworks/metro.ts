import { filesNamed } from '../../disk/glob.js'
import { aliasOf } from '../../steps/aliases.js'
import { configNamed, eachObject } from '../../steps/configs.js'
import type { Tool } from '../../steps/tool.js'
import { at, entriesIn, textsOf } from '../../syntax/config/values.js'

export const metro: Tool = {
  name: 'React Native, Expo',
  role: 'framework',
  summary:
    "Metro's platform suffixes, scaled assets and config, Expo Router's routes, and natively linked packages",
  packages: ['react-native', 'expo', 'expo-router'],
  configs: configNamed('metro'),
  traits: {
    suffixes: ['.ios', '.android', '.native', '.web'],
    scales: ['@1x', '@1.5x', '@2x', '@3x', '@4x'],
    conditions: ['react-native'],
    mainFields: ['react-native'],
  },
  read: (use) =>
    eachObject(use, (object) => [
      {
        fallbacks: ['extraNodeModules', 'alias']
          .flatMap((key) => entriesIn(at(object, 'resolver', key)))
          .map(([key, target]) => aliasOf(key, target, use.directory)),
        extensions: textsOf(at(object, 'resolver', 'sourceExts')).map((extension) => `.${extension}`),
      },
    ]),
  entries: /^(?:src\/)?app\//,
  loadsPackage: (name, _words, installed, { disk }) =>
    /^react-(?:dom|native-web)$/.test(name) ||
    (installed !== undefined &&
      filesNamed(
        disk,
        installed.directory,
        /^(?:expo-module\.config\.json|app\.plugin\.js|android|ios|.*\.podspec)$/,
      ).length > 0),
}
