import type { TableScope } from '../../plan/table-scope';
import type { DataQuality, Recommendation } from '../types';
import {
	type Check,
	completeness,
	duplicates,
	HARMLESS,
	outliers,
	validDates,
	variance,
} from './checks';

const GRADES = { A: 90, B: 80, C: 70, D: 60, F: 0 };
/** Four good checks must not hide a bad one. */
const MOST_ABOVE_WORST = 30;

export function assessQuality(
	scope: TableScope,
	ownChecks?: Check[],
): {
	quality: DataQuality;
	advice: Recommendation | null;
} {
	if (scope.rowCount === 0) {
		const quality = { score: null, grade: null, checks: [], reasons: [scope.t('quality.noRows')] };
		return { quality, advice: null };
	}
	const checks =
		ownChecks ??
		[completeness, validDates, outliers, variance, duplicates].flatMap(
			(check) => check(scope) ?? [],
		);
	const faults = checks
		.filter(({ score }) => score < 100)
		.sort((a, b) => (100 - b.score) * b.weight - (100 - a.score) * a.weight);
	const mean =
		checks.reduce((sum, { score, weight }) => sum + score * weight, 0) /
		checks.reduce((sum, { weight }) => sum + weight, 0);
	const worst = Math.min(...checks.map((check) => check.score));
	const score = Math.floor(Math.min(mean, worst + MOST_ABOVE_WORST));
	const grade = Object.entries(GRADES).find(([, least]) => score >= least)?.[0];
	const remedy = faults.find((check) => check.score < HARMLESS)?.remedy;
	return {
		quality: {
			score,
			grade: grade as DataQuality['grade'],
			checks: checks.map(({ weight: _weight, remedy: _remedy, ...check }) => check),
			reasons:
				faults.length > 0 ? faults.map(({ detail }) => detail) : [scope.t('quality.flawless')],
		},
		advice: remedy
			? { title: scope.t('quality.adviceTitle'), text: remedy, source: 'rules' }
			: null,
	};
}
