module.exports = ({ name, count }) => `${count} × ${name}`
