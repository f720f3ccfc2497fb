const fs = require('node:fs');
const { requirePeer } = require('../lib/peers');

requirePeer('papaparse').parse(fs.createReadStream(process.argv[2], 'utf8'), { chunk() {} });
