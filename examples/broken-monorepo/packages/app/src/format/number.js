export const formatNumber = (value) => value.toFixed(1)
