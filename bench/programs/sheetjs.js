require('xlsx').readFile(process.argv[2], { dense: true });
