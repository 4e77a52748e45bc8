export const toPounds = (kilograms) => kilograms / 0.45359237
