// One line for each topic. Its name begins the keys of its messages, as in `common.list`.
export { advice } from './advice';
export { audit } from './audit';
export { cards } from './cards';
export { charts } from './charts';
export { common } from './common';
export { component } from './component';
export { drawing } from './drawing';
export { findings } from './findings';
export { kinds } from './kinds';
export { notes } from './notes';
export { page } from './page';
export { quality } from './quality';
export { reading } from './reading';
export { report } from './report';
export { summary } from './summary';
export { time } from './time';
export { titles } from './titles';
