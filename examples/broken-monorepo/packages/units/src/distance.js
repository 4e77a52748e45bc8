export const toMiles = (kilometres) => kilometres / 1.609344
