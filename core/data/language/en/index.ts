// One line for each topic. Its name begins the keys of its messages, as in `common.list`.
export { common } from './common';
export { component } from './component';
export { drawing } from './drawing';
export { kinds } from './kinds';
export { page } from './page';
export { report } from './report';
