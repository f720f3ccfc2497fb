const { besideDuckDb } = require('../lib/beside-duckdb');

module.exports = () => besideDuckDb(10_000_000, 3);
