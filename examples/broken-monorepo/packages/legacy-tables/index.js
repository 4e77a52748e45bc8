const tables = {}
tables.padCell = (text, width) => text.padEnd(width)

module.exports = tables
