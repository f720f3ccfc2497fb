import { readFileSync } from 'node:fs';

import { RULES } from '../../../../core/workflows/validate';
import { PAGE, rulesPage } from '../../../../scripts/rules-doc';

test('docs/rules.md is current (after a build: node scripts/rules-doc.js)', () => {
	expect(readFileSync(PAGE, 'utf8')).toBe(rulesPage(RULES));
});
