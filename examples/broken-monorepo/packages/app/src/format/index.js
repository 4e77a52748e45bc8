export { formatNumber } from './number'
