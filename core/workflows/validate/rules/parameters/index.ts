import type { Rule } from '../../rule';
import { assignmentValue } from './assignment-value';
import { filterOperator } from './filter-operator';
import { filterShape } from './filter-shape';
import { filterValue } from './filter-value';
import { hiddenParameter } from './hidden-parameter';
import { invalidJson } from './invalid-json';
import { invalidSchedule } from './invalid-schedule';
import { invalidUrl } from './invalid-url';
import { mappedFields } from './mapped-fields';
import { missingCredentials } from './missing-credentials';
import { numberRange } from './number-range';
import { parameterType } from './parameter-type';
import { requiredParameter } from './required-parameter';
import { resourceLocator } from './resource-locator';
import { unknownOption } from './unknown-option';
import { unknownParameter } from './unknown-parameter';
import { webhookPath } from './webhook-path';

export const PARAMETERS_RULES: Rule[] = [
	assignmentValue,
	filterOperator,
	filterShape,
	filterValue,
	hiddenParameter,
	invalidJson,
	invalidSchedule,
	invalidUrl,
	mappedFields,
	missingCredentials,
	numberRange,
	parameterType,
	requiredParameter,
	resourceLocator,
	unknownOption,
	unknownParameter,
	webhookPath,
];
