import resolute from 'eslint-plugin-resolute'

export default [resolute.configs.recommended]
