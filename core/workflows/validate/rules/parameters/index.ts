import type { Rule } from '../../rule';
import { assignmentValue } from './assignment-value';
import { emptySummary } from './empty-summary';
import { filterOperator } from './filter-operator';
import { filterShape } from './filter-shape';
import { filterValue } from './filter-value';
import { hiddenParameter } from './hidden-parameter';
import { invalidJson } from './invalid-json';
import { invalidSchedule } from './invalid-schedule';
import { invalidUrl } from './invalid-url';
import { mappedFields } from './mapped-fields';
import { mappingMode } from './mapping-mode';
import { missingCredentials } from './missing-credentials';
import { numberRange } from './number-range';
import { parameterType } from './parameter-type';
import { requiredParameter } from './required-parameter';
import { resourceLocator } from './resource-locator';
import { switchOutput } from './switch-output';
import { unknownOption } from './unknown-option';
import { unknownParameter } from './unknown-parameter';
import { webhookPath } from './webhook-path';

export const PARAMETERS_RULES: Rule[] = [
	assignmentValue,
	emptySummary,
	filterOperator,
	filterShape,
	filterValue,
	hiddenParameter,
	invalidJson,
	invalidSchedule,
	invalidUrl,
	mappedFields,
	mappingMode,
	missingCredentials,
	numberRange,
	parameterType,
	requiredParameter,
	resourceLocator,
	switchOutput,
	unknownOption,
	unknownParameter,
	webhookPath,
];
