#!/usr/bin/env node
import { padCell } from '@demo/legacy-tables'
import { toMiles } from '@demo/units/src/distance.js'
import { formatNumber } from './format'
import routes from './routes.json'
import { title } from './Title.js'

console.log(title)
for (const { name, kilometres } of routes) {
  console.log(padCell(name, 16) + formatNumber(toMiles(kilometres)))
}
