// A recipe's words: its title, what a row is, each metric's label by its id, and for each list of
// what needs attention its heading (`_list`) and its sentence (`_text`).
import { byPrefix } from '../../prefix';
import { marketing } from './marketing';
import { money } from './money';
import { operations } from './operations';
import { selling } from './selling';

export const recipes = byPrefix({ ...selling, ...marketing, ...money, ...operations });
