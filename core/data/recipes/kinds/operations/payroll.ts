import { category, down, hours, key, mainDate, money, plain, when } from '../../define';
import type { Recipe } from '../../types';
import * as N from '../names';

export const payroll: Recipe = {
	id: 'payroll',
	roles: {
		gross:
			money(`gross pay, total pay, gross salary, gross earnings, total earnings, gross wages, bruttolohn, gesamtbrutto, salaire brut,
			salario bruto, sueldo bruto, total devengado, total proventos, gaji kotor, 应发工资, 総支給額, =pay, =wages`),
		net: money(
			'net pay, net salary, take home pay, nettolohn, auszahlung, net à payer, salaire net, salario neto, neto a pagar, salário líquido, gaji bersih, 实发工资, 差引支給額',
		),
		overtimePay: money('overtime pay, ot pay, total ot paid, overtime bonus, overtime amount'),
		deductions: money(
			'total deductions, deductions, abzüge, retenues, deducciones, descontos, potongan',
		),
		overtime: hours(
			'overtime hours, ot hours, überstunden, heures supplémentaires, horas extra, horas extras',
		),
		worked: hours('hours worked, regular hours, total hours, =hours, =stunden, =heures, =horas'),
		employee: key(
			'employee id, emp id, employee number, employee code, personalnummer, matricule, matrícula',
		),
		person: category(N.PERSON),
		paid: mainDate('pay date, payment date, pay period, period end, check date'),
		department: category(`${N.DEPARTMENT}, agency name`),
		job: category('job title, position, designation, cargo, title description'),
	},
	needs: ['[gross] or [net]', '[who] or [job] or [department]'],
	terms: { who: ['[employee]', '[person]'] },
	metrics: {
		gross_pay: plain('Sum([gross])'),
		net_pay: plain('Sum([net])'),
		employees: plain(['Distinct([who])', when('not [paid]', 'Count()')]),
		pay_per_head: plain(['[gross_pay] / [employees]', '[net_pay] / [employees]']),
		hours: plain('Sum([worked])', { format: 'hours' }),
		overtime: down('Sum([overtime])', { format: 'hours' }),
		overtime_pay: down('Sum([overtimePay])'),
		deductions: plain('Sum([deductions])'),
	},
	time: '[paid]',
	breakdowns: ['department', 'job', 'person'],
	charts: [{ metrics: ['overtime'], by: ['department', 'person'] }],
};
