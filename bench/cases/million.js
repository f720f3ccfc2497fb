const { besideDuckDb } = require('../lib/beside-duckdb');

module.exports = () => besideDuckDb(1_000_000, 5);
