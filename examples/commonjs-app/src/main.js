const fs = require('node:fs')
const path = require('node:path')
const stock = require('./stock.json')
const describe = require('./describe')

console.log(fs.readFileSync(path.join(__dirname, 'heading.txt'), 'utf8').trim())
for (const item of stock) console.log(describe(item))
